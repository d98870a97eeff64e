import { runHufu } from "@/scripts/instance";
import { FAULTS_BACKUP, keptFile, RELEASES } from "@/tests/released/releases";
import { restoreRewound } from "@/tests/released/rewound";
import { createStorage, environmentOf } from "@/tests/support/storage";
import { crawl } from "./support/crawl";
import { actAs, apiOf, signInAs } from "./support/people";
import { startServer } from "./support/server";
import { expect, test as base } from "./support/test";

// Each test's server is a backup that a release wrote, restored by the real command.
const test = base.extend<{ backup: string }>({
  backup: [FAULTS_BACKUP, { option: true }],
  app: [
    async ({ backup }, use) => {
      const storage = await createStorage();
      const stdout = await restoreRewound(backup, (copy) => runHufu(environmentOf(storage), "restore", copy));
      expect(stdout).toContain("Mismatches: 0.");
      const app = await startServer("demo", storage);
      await use(app);
      await app.stop();
      await storage.remove();
    },
    { scope: "test", timeout: 300_000 },
  ],
});

/** Next sends a page's frame before its content, so a page that breaks may answer 200, with the error's digest. */
const isBroken = (html: string) => /data-dgst="\d|\\"digest\\":\\"\d+\\"/.test(html);

for (const release of RELEASES) {
  test.describe(() => {
    test.use({ backup: keptFile(release, "demo.hufu") });

    test(`the pages open on the backup of ${release}`, async ({ page, app }) => {
      for (const username of ["maker", "clerk"]) {
        await signInAs(page, app, username);
        const { pages, linkTo } = await crawl(page.request);
        expect(linkTo("/instructions/[id]")).toBeDefined();
        expect([...pages].filter(([, html]) => isBroken(html)).map(([path]) => path)).toEqual([]);
      }
    });
  });
}

test("a backup that holds faults restores, and each alarm leads to a page that opens", async ({ page, app }) => {
  await signInAs(page, app, "clerk");
  const { pages } = await crawl(page.request);
  expect([...pages].filter(([, html]) => isBroken(html)).map(([path]) => path)).toEqual([]);

  const { items } = await apiOf(app).call("maker", "/alarms");
  await actAs(page, app, "maker");
  await page.getByRole("link", { name: `查看 ${items.length} 条待处理告警` }).click();
  await expect(page.getByRole("link", { name: "查看记录" })).toHaveCount(items.length);
  for (const href of new Set<string>(items.map((alarm: { href: string }) => alarm.href))) {
    const answer = await page.request.get(href);
    expect.soft([answer.status(), isBroken(await answer.text())], href).toEqual([200, false]);
  }
});
