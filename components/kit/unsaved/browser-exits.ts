import { hasUnsaved, leavePage, restoreGuards } from "./guards";

let shown: { address: string; state: unknown } | undefined;

const address = (): string => window.location.pathname + window.location.search;

/** Notes the history entry of the page on screen, which the browser has already left when it reports a Back. */
export function rememberEntry(): void {
  shown = { address: address(), state: window.history.state };
}

/** Back cannot be refused. So the router is not told, the page's entry is put back on top, and the person is asked. */
function onTraverse(event: PopStateEvent): void {
  if (!shown || shown.address === address() || !hasUnsaved()) return;
  event.stopImmediatePropagation();
  window.history.pushState(shown.state, "", shown.address);
  leavePage(() => window.history.back());
}

function onUnload(event: BeforeUnloadEvent): void {
  if (!hasUnsaved()) return;
  event.preventDefault();
  // Chromium before 119 asks only if this is set.
  event.returnValue = "unsaved";
}

/** Guards the ways out that are the browser's own. It must run before the router starts, so as to hear Back first. */
export function guardBrowserExits(): void {
  window.addEventListener("popstate", onTraverse);
  window.addEventListener("beforeunload", onUnload);
  for (const type of ["input", "pointerdown", "keydown"]) window.addEventListener(type, restoreGuards, true);
}
