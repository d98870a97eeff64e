import { expect, test } from "vitest";
import { readSystemKey } from "./system-key";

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
