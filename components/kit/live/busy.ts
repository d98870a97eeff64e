import { hasUnsaved } from "@/components/kit/unsaved/guards";

const TYPING_PAUSE_MS = 2_000;
const HOLDS = "[role=dialog], [role=menu], [data-live-hold]";

export interface Busy {
  /** No row may move. */
  isPressing(): boolean;
  /** The person is in the middle of something that reading the page again could disturb. */
  isAtWork(): boolean;
}

export function watchBusy(signal: AbortSignal): Busy {
  let typedAt = -Infinity;
  let composing = false;
  let pressing = false;
  const on = (type: string, listener: (event: Event) => void): void =>
    window.addEventListener(type, listener, { capture: true, signal });

  on("input", ({ target }) => {
    if (!(target instanceof Element && target.closest("[role=dialog] form"))) typedAt = performance.now();
  });
  on("compositionstart", () => (composing = true));
  on("compositionend", () => (composing = false));
  // A row must not move between press and release.
  on("pointerdown", () => (pressing = true));
  for (const type of ["pointerup", "pointercancel", "contextmenu", "keydown", "blur"])
    on(type, () => (pressing = false));

  const isAtWork = (): boolean =>
    composing ||
    pressing ||
    performance.now() - typedAt < TYPING_PAUSE_MS ||
    hasUnsaved() ||
    document.querySelector(`${HOLDS}, form [aria-invalid=true], form [data-problem]`) !== null;
  return { isPressing: () => pressing, isAtWork };
}
