import { createHash } from "node:crypto";
import { expect, it } from "vitest";
import { canonicalJson, digestOf } from "./canonical";

it("sorts members at every depth and leaves Chinese unescaped", () => {
  expect(canonicalJson({ b: [{ z: null, a: "赎回款\n" }], a: 1e21, c: undefined })).toBe(
    '{"a":1e+21,"b":[{"a":"赎回款\\n","z":null}]}',
  );
});

it("digests the UTF-8 of that form", () => {
  expect(digestOf({ b: 1, a: "虎符" })).toBe(createHash("sha256").update('{"a":"虎符","b":1}').digest("hex"));
});

it("refuses what JSON cannot hold", () => {
  for (const value of [undefined, NaN, { amount: 1n }, "\ud800"]) expect(() => canonicalJson(value)).toThrow();
});
