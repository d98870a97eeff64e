import { existsSync } from "node:fs";
import path from "node:path";

// The headless shell has no windows or toolbars to keep up, and loads a page in little more than half the time.
const NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** CHROMIUM_PATH, or else a Chromium or Chrome that is installed. Without one, Playwright uses its own download. */
export function findBrowser() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return process.env.CHROMIUM_PATH || [...onPath, ...USUAL_PLACES].find((file) => existsSync(file));
}
