import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

type Colour = { r: number; g: number; b: number; alpha: number; parseString(text: string): Colour };
declare const axe: { commons: { color: { Color: { new (): Colour; prototype: Colour } } } };

/** Runs in the page. A fifth of axe's time goes on parsing the same few colours again for each element. */
function parseEachColourOnce() {
  const { Color } = axe.commons.color;
  const { parseString } = Color.prototype;
  const parsed = new Map<string, Colour>();
  Color.prototype.parseString = function (text) {
    if (!parsed.has(text)) parsed.set(text, parseString.call(new Color(), text));
    const { r, g, b, alpha } = parsed.get(text)!;
    return Object.assign(this, { r, g, b, alpha });
  };
}

export async function expectAccessible(page: Page) {
  // Next streams the title in after the page, at each refresh too, so it is waited for where axe would look only once.
  await expect(page).toHaveTitle(/\S/);
  // Left to itself, the builder loads axe twice for every check, and unminified.
  if (!(await page.evaluate(() => "axe" in window))) {
    await page.evaluate(AXE);
    await page.evaluate(parseEachColourOnce);
  }
  // The same rules, without describing what passed or opening a second page, which only frames need.
  const { violations } = await new AxeBuilder({ page, axeSource: "/* loaded */" })
    .options({ resultTypes: ["violations"], rules: { "document-title": { enabled: false } } })
    .setLegacyMode()
    .analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
}
