import { expect, test } from "vitest";
import { scopesFor } from "./scopes";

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
