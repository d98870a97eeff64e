import { expect, test } from "./support/test";

test("the demo is healthy and lists its accounts", async ({ app, request }) => {
  expect((await request.get("/api/health")).status()).toBe(200);
  expect(Object.keys(app.accounts)).toEqual(expect.arrayContaining(["maker", "approver", "auditor"]));
});

test.describe("a real installation", () => {
  test.use({ installation: "empty" });

  test("is healthy, serves pages and refuses an unknown caller", async ({ page, request }) => {
    expect((await request.get("/api/health")).status()).toBe(200);
    expect((await page.goto("/"))?.status()).toBe(200);
    expect((await request.post("/api/v1/instructions", { data: {} })).status()).toBe(401);
  });
});
