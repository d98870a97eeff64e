import type { Page } from "@playwright/test";

const MARK = "x-test-form";

/**
 * Lists forms: each press of a button after which the page sends anything but a GET, before the person types again.
 * So a sign-in counts, and so does a preview that a button asks for. Start it before the page opens. Gives the function
 * that takes the forms sent since it was last called, each as the path of its first request.
 */
export async function watchForms(page: Page) {
  const sent: string[] = [];
  page.on("request", (request) => MARK in request.headers() && sent.push(new URL(request.url()).pathname));
  await page.addInitScript((mark) => {
    let pressed = false;
    addEventListener("click", ({ target }) => (pressed = (target as Element).closest("button") !== null), true);
    addEventListener("submit", () => (pressed = true), true);
    addEventListener("input", () => (pressed = false), true);
    const send = window.fetch;
    window.fetch = (address, options) => {
      // The page sends these on a timer, which can run out just after a press.
      const isTimed = /\/(me\/activity|instructions\/preview)$/.test(String(address));
      const writes = (options?.method ?? "GET").toUpperCase() !== "GET" && !isTimed;
      if (!writes || !pressed) return send(address, options);
      pressed = false;
      return send(address, { ...options, headers: [...new Headers(options?.headers), [mark, "1"]] });
    };
  }, MARK);
  return () => sent.splice(0);
}
