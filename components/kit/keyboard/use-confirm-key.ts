import { type RefObject, useEffect } from "react";
import { isComposing } from "./keys";

/** Its submit button, or else the last in its footer, which is where the main one stands. */
function mainButton(dialog: HTMLElement): HTMLButtonElement | undefined {
  const buttons = [...dialog.querySelectorAll<HTMLButtonElement>("[data-dialog-footer] button")];
  const main = buttons.find((button) => button.matches("[type=submit]")) ?? buttons.at(-1);
  return main?.matches("[data-dialog-cancel], [aria-busy=true]") ? undefined : main;
}

/** Ctrl+Enter presses the main button of the topmost dialog, so it can do nothing that a click could not. */
export function useConfirmKey(dialog: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    function confirm(event: KeyboardEvent): void {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      const topmost = [...document.querySelectorAll("[role=dialog]")].at(-1);
      if (event.defaultPrevented || isComposing(event) || !dialog.current || !topmost?.contains(dialog.current)) return;
      // Otherwise it would also press whichever button has the focus, or confirm the dialog beneath.
      event.preventDefault();
      if (!event.repeat) mainButton(dialog.current)?.click();
    }
    window.addEventListener("keydown", confirm);
    return () => window.removeEventListener("keydown", confirm);
  }, [dialog]);
}
