import fc from "fast-check";
import { expect, test } from "vitest";
import { readSystemKey } from "@/lib/domain/agreements/notices/system-key";
import { type Allowance, spend } from "@/lib/domain/identity/allowance";
import { scopesFor } from "@/lib/domain/identity/scopes";
import { MAX_TRIES, pauseAfter } from "./back-off";

test.each([
  ["GET", "/instructions", ["manager"], "read all"],
  ["POST", "/instructions/batch", "anyone", "instructions all"],
  ["POST", "/system-instructions", ["manager"], "system all"],
  ["GET", "/bank/payments", ["clerk"], "bank all"],
  ["POST", "/funds/{code}/bookings", ["clerk"], "operations all"],
  ["POST", "/notices/{id}/confirm", ["custodianAdmin", "approver"], "all"],
  ["POST", "/tokens/{id}/revoke", "anyone", "all"],
] as const)("the scopes of %s %s", (method, path, roles, scopes) => {
  expect(scopesFor({ method, path, roles }).join(" ")).toBe(scopes);
});

test("a caller never gets more than its allowance, and is served once it has waited as told", () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 30 }),
    fc.array(fc.nat(3000), { size: "large" }),
    (rate, gaps) => {
      let allowance: Allowance | undefined;
      let [atMs, served] = [0, 0];
      for (const gap of gaps) {
        atMs += gap;
        const { after, waitSeconds } = spend(allowance, rate, atMs);
        allowance = after;
        if (waitSeconds === 0) served += 1;
        else expect(spend(after, rate, atMs + waitSeconds * 1000 + 1).waitSeconds).toBe(0);
      }
      expect(served).toBeLessThanOrEqual(rate + (atMs * rate) / 60_000 + 1e-6);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test("pauses grow, outlast a weekend, and end", () => {
  const pauses = Array.from({ length: MAX_TRIES - 1 }, (_, index) => pauseAfter(index + 1, 0)!);
  expect(pauses).toEqual(pauses.toSorted((a, b) => a - b));
  expect(pauses.reduce((sum, pause) => sum + pause)).toBeGreaterThan(72 * 3600);
  expect(pauseAfter(MAX_TRIES, 0)).toBeNull();
});

test("a system's key has one spelling, and must lie on its curve", () => {
  // The curve's base point.
  const [x, y] = ["axfR8uEsQkf4vOblY6RA8ncDfYEt6zOg9KE5RdiYwpY", "T-NC4v4af5uO5-tKfA-eFivOM1drMV7Oy7ZAaDe_UfU"];
  const key = { kty: "EC", crv: "P-256", x, y };
  expect(readSystemKey({ ...key, x: x.replace(/Y$/, "Z") })).toEqual({ ok: true, value: key });
  expect(readSystemKey({ ...key, crv: "SM2" })).toMatchObject({ code: "KEY_OFF_CURVE" });
  for (const given of [{ ...key, kty: "ec" }, { ...key, crv: "P-384" }, { ...key, y: "" }, "", "公钥"]) {
    expect(readSystemKey(given)).toMatchObject({ code: "NOT_A_SYSTEM_KEY" });
  }
});
