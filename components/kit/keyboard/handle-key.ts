import { KEYS } from "./keys";

const OFF_SETTING = "hufu-shortcuts-off";
/** What some browsers report for the keys that begin and end a composition. */
const INPUT_METHOD_KEY_CODE = 229;
const TAKES_TEXT = "input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]";

export const shortcutsOn = (): boolean => localStorage.getItem(OFF_SETTING) === null;

export function setShortcutsOn(on: boolean): void {
  if (on) localStorage.removeItem(OFF_SETTING);
  else localStorage.setItem(OFF_SETTING, "1");
}

function targetOf(event: KeyboardEvent): HTMLElement | null | undefined {
  const { key, ctrlKey, metaKey, altKey, repeat, target } = event;
  const dialog = [...document.querySelectorAll("[role=dialog], [role=menu]")].at(-1);
  if (dialog) {
    const confirms = key === "Enter" && (ctrlKey || metaKey) && !repeat;
    return confirms ? dialog.querySelector<HTMLElement>("button[type=submit]") : null;
  }
  const typing = target instanceof Element && target.matches(TAKES_TEXT);
  if (typing || ctrlKey || metaKey || altKey || !shortcutsOn()) return null;
  // A key held down may run through the queue, but never decides twice.
  if (repeat && key !== KEYS.next && key !== KEYS.previous) return null;
  return document.querySelector<HTMLElement>(`[aria-keyshortcuts="${CSS.escape(key.toLowerCase())}"]`);
}

/** A key presses the control that names it in `aria-keyshortcuts`, so it can do nothing that a click could not. */
export function handleKey(event: KeyboardEvent): void {
  // Autofill sends key events that have no key.
  if (!event.key || event.defaultPrevented || event.isComposing || event.keyCode === INPUT_METHOD_KEY_CODE) return;
  const control = targetOf(event);
  if (!control) return;
  event.preventDefault();
  if (control instanceof HTMLInputElement) control.focus();
  else control.click();
}
