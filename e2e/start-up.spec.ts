import { expect, test } from "./support/test";

test("the demo is healthy and lists its accounts", async ({ app, request }) => {
  expect((await request.get("/api/health")).status()).toBe(200);
  expect(Object.keys(app.accounts)).toEqual(expect.arrayContaining(["maker", "approver", "auditor"]));
});
