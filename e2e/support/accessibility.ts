import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

export async function expectAccessible(page: Page) {
  // Next streams the title in after the page, at each refresh too, so it is waited for where axe would look only once.
  await expect(page).toHaveTitle(/\S/);
  // Left to itself, the builder loads axe twice for every check, and unminified.
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
  // The same rules, without describing what passed or opening a second page, which only frames need.
  const { violations } = await new AxeBuilder({ page, axeSource: "/* loaded */" })
    .options({ resultTypes: ["violations"], rules: { "document-title": { enabled: false } } })
    .setLegacyMode()
    .analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
}
