import { type RefObject, useLayoutEffect } from "react";
import { hasUnsaved, tellVanished, type TypedValue } from "./guards";
import { isTextBox } from "./use-loose-typing";

function typedIn(dialog: HTMLElement): TypedValue[] {
  return [...dialog.querySelectorAll("input, textarea")]
    .filter(isTextBox)
    .filter((box) => box.value.trim() !== "" && !box.matches("[aria-hidden]"))
    .map((box) => ({ label: box.labels?.[0]?.textContent ?? box.ariaLabel ?? "", value: box.value }));
}

/**
 * Live refreshes wait while a dialog is open, but one that was already on its way can still take the dialog's button,
 * and the dialog with it. Then the person is told, and is given back what they had typed.
 */
export function useVanishingNotice(
  id: string,
  body: RefObject<HTMLElement | null>,
  closedRef: RefObject<boolean>,
): void {
  useLayoutEffect(() => {
    const dialog = body.current;
    if (!dialog) return undefined;
    const { href } = window.location;
    const problemShown = (): Element | null => dialog.querySelector("[data-problem]");
    // A dialog may close itself for whatever was last pressed in it, unless that has since been refused.
    let pressed: { problem: Element | null } | undefined;
    const press = (): void => void (pressed = { problem: problemShown() });
    dialog.addEventListener("click", press);
    dialog.addEventListener("keydown", ({ key }) => key === "Enter" && press());
    dialog.addEventListener("input", ({ target }) => void (isTextBox(target) && (pressed = undefined)));
    closedRef.current = false;

    const wasAskedFor = (unsaved: boolean): boolean =>
      closedRef.current || (pressed !== undefined && (!unsaved || [null, pressed.problem].includes(problemShown())));
    return () => {
      const unsaved = hasUnsaved(id);
      if (wasAskedFor(unsaved)) return;
      const typed = unsaved ? typedIn(dialog) : [];
      // React also runs this for a dialog that it only hides, and before the address changes.
      setTimeout(() => !dialog.isConnected && window.location.href === href && tellVanished(typed));
    };
  }, [id, body, closedRef]);
}
