import type { Page } from "@playwright/test";

const KEY = "test-clicks";

/**
 * Counts what a person would: each press of the mouse, and each choice of files or of an option, which a test makes
 * without one. Start it before the page opens. Gives the function that reads the count.
 */
export async function countClicks(page: Page) {
  await page.addInitScript((key) => {
    if (key in window) return;
    Object.assign(window, { [key]: true });
    const count = () => localStorage.setItem(key, String(Number(localStorage.getItem(key)) + 1));
    addEventListener("pointerdown", count, true);
    addEventListener("drop", count, true);
    addEventListener("change", ({ target }) => (target as Element).matches("select, [type=file]") && count(), true);
  }, KEY);
  /** The clicks since the last reading. */
  return () =>
    page.evaluate((key) => {
      const clicks = Number(localStorage.getItem(key));
      localStorage.removeItem(key);
      return clicks;
    }, KEY);
}
