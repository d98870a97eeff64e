import { expect, test } from "vitest";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import { bocHybrid } from "@/lib/domain/agreements/terms/presets/boc-hybrid";
import { findings } from "@/lib/domain/instructions/checks/check";
import { guidanceOn } from "./faults";

const { failure } = findings("seal", "六（三）");

test.each([
  ["SEAL_MISMATCH", ["SEAL"]],
  ["SEAL_NOT_COMPARED", []],
])("%s points to the faults %j", (code, faults) => {
  const found = guidanceOn(bocHybrid, [failure(code, { name: "划款指令专用章" })]).filter(
    ({ failures }) => failures.length > 0,
  );
  expect(found.map(({ fault }) => fault)).toEqual(faults);
});

test.each([
  ["abc-fof", "suspend suspend suspend reject", "reject"],
  ["icbc-hybrid", "reject reject reject reject", "reject"],
  ["cmb-fof", "suspend suspend suspend suspend", "suspend"],
  ["boc-hybrid", "reject reject reject suspend", "reject"],
  ["cmb-qdii", "reject suspend suspend reject", "reject"],
] as const)(
  "under %s, a fault of authority, elements, seal or law suggests %s; after asking, %s",
  (preset, first, afterAsking) => {
    const suggestions = (suspendedFor?: string) =>
      guidanceOn(PRESETS[preset], [], suspendedFor).map(({ suggested }) => suggested);
    expect(suggestions().join(" ")).toBe(first);
    expect(suggestions("BREACH").at(-1)).toBe(afterAsking);
  },
);
