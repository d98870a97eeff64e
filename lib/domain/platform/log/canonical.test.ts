import { createHash } from "node:crypto";
import canonicalize from "canonicalize";
import fc from "fast-check";
import { expect, it } from "vitest";
import { canonicalJson, digestOf } from "./canonical";

it("sorts members at every depth and leaves Chinese unescaped", () => {
  expect(canonicalJson({ b: [{ z: null, a: "赎回款\n" }], a: 1e21, c: undefined })).toBe(
    '{"a":1e+21,"b":[{"a":"赎回款\\n","z":null}]}',
  );
});

it("agrees with the canonicalize package on any JSON", () => {
  const values = fc.oneof(fc.jsonValue({ stringUnit: "binary" }), fc.jsonValue({ stringUnit: "binary-ascii" }));
  const agrees = (value: unknown) => void expect(canonicalJson(value)).toBe(canonicalize(value));
  fc.assert(fc.property(values, agrees), { seed: 8785, numRuns: 2000 });
  agrees({ 10: -0, 9: [undefined, 1e-7], "\u{1f600}": new Date(0), "\ufb33": "\u2028\x7f" });
});

it("digests the UTF-8 of that form", () => {
  expect(digestOf({ b: 1, a: "虎符" })).toBe(createHash("sha256").update('{"a":"虎符","b":1}').digest("hex"));
});

it("refuses what JSON cannot hold", () => {
  for (const value of [undefined, NaN, { amount: 1n }, "\ud800"]) expect(() => canonicalJson(value)).toThrow();
});
