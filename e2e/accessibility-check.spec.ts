import { expect, test } from "@playwright/test";
import { expectAccessible } from "./support/accessibility";

const pageInked = (ink: string) =>
  `<!doctype html><html lang="en"><title>Sample</title><main><h1>Sample</h1><p style="color: ${ink}">Some text</p></main>`;

test("the accessibility check, loaded its own way, still finds pale text and a nameless button", async ({ page }) => {
  await page.setContent(pageInked("#222"));
  await expectAccessible(page);
  await page.setContent(pageInked("#999"));
  await expect(expectAccessible(page)).rejects.toThrow("color-contrast");
  await page.setContent(pageInked("#222").replace("</main>", "<button></button></main>"));
  await expect(expectAccessible(page)).rejects.toThrow("button-name");
});
