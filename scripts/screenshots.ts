// Retakes the pictures in docs/images from a fresh demo: `npm run build && npx tsx scripts/screenshots.ts [name…]`.
import { chromium, type Page } from "@playwright/test";
import path from "node:path";
import sharp from "sharp";
import { actAs, button } from "@/e2e/support/people";
import { startApp, type App, type Installation } from "@/e2e/support/server";
import { groupBy } from "@/lib/domain/platform/group-by";
import config from "@/playwright.config";

interface Picture {
  username: string;
  address: string;
  /** On the demo of 150 funds. */
  large?: true;
  phone?: true;
  /** Leads from that address to what is shown. */
  walk?: (page: Page) => Promise<void>;
}

const FOLDER = path.join(import.meta.dirname, "../docs/images");

/** Opens the record in the first row that has `text`, and waits for `landmark` on its page. */
async function openRow(page: Page, text: string, landmark: string): Promise<void> {
  await page.getByRole("row").filter({ hasText: text }).first().getByRole("link").first().click();
  await button(page.getByRole("main"), landmark).waitFor();
}

async function openDecision(page: Page, status: string, action: string): Promise<void> {
  await openRow(page, status, action);
  await button(page.getByRole("main"), action).click();
  await page.getByRole("dialog").locator("button[type=submit]").waitFor();
}

async function fillInstruction(page: Page): Promise<void> {
  await openRow(page, "待复核", "存为模板");
  await page.getByRole("link", { name: "复制为新指令" }).click();
  await page.getByLabel("划款金额").fill("1280500.50");
  // The copy is its original's twin until the checks have seen the new amount.
  await page.getByText("大小写金额").waitFor();
  await page.getByRole("link", { name: "查看该指令" }).waitFor({ state: "hidden" });
}

const PICTURES: Record<string, Picture> = {
  "signing-key": { username: "maker", address: "/account/key" },
  "new-instruction": { username: "maker", address: "/instructions?status=PENDING_CHECK", walk: fillInstruction },
  sign: { username: "signer", address: "/queue", walk: (page) => openDecision(page, "待签发", "签发") },
  home: { username: "clerk", address: "/" },
  review: { username: "clerk", address: "/queue", walk: (page) => openRow(page, "基金申购", "审核通过") },
  batch: { username: "clerk", address: "/queue/batch" },
  release: { username: "approver", address: "/queue", walk: (page) => openDecision(page, "托管行复核中", "放行划款") },
  limits: { username: "clerk", address: "/limits/DEMO04" },
  people: { username: "custodian-admin", address: "/people" },
  terms: { username: "manager-admin", address: "/funds/DEMO01" },
  audit: { username: "auditor", address: "/audit" },
  evidence: { username: "auditor", address: "/evidence/DEMO01" },
  calendar: { username: "operator", address: "/calendar" },
  list: {
    username: "all-steps",
    address: "/instructions",
    large: true,
    walk: (page) => page.getByText(/共 \d+ 笔/).waitFor(),
  },
  "day-end": { username: "clerk", address: "/day-end", large: true },
  phone: {
    username: "signer",
    address: "/instructions?status=PENDING_SIGN&q=新债",
    phone: true,
    walk: (page) => openRow(page, "待签发", "签发"),
  },
};

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !(name in PICTURES));
if (unknown) throw new Error(`No picture is named ${unknown}. Choose from: ${Object.keys(PICTURES).join(", ")}.`);

async function take(app: App, pictures: [string, Picture][]): Promise<void> {
  const browser = await chromium.launch(config.use?.launchOptions);
  const page = await browser.newPage({ baseURL: app.url, locale: "zh-CN" });
  for (const [name, { username, address, phone, walk }] of pictures) {
    await page.setViewportSize(phone ? { width: 390, height: 844 } : { width: 1366, height: 768 });
    await actAs(page, app, username, address);
    await walk?.(page);
    await page.waitForFunction(() => [...document.images].every((image) => image.complete));
    await page.mouse.move(0, 0);
    const { size } = await sharp(await page.screenshot({ animations: "disabled" }))
      .png({ palette: true, colours: 128, dither: 0 })
      .toFile(path.join(FOLDER, `${name}.png`));
    console.log(`${name}.png ${Math.round(size / 1000)} kB`);
  }
  await browser.close();
}

const chosen = Object.entries(PICTURES).filter(([name]) => wanted.length === 0 || wanted.includes(name));
for (const [installation, pictures] of groupBy(chosen, ([, { large }]): Installation => (large ? "large" : "demo"))) {
  const app = await startApp(installation);
  await take(app, pictures).finally(app.stop);
}
