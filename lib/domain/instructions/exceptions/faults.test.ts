import { expect, test } from "vitest";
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
