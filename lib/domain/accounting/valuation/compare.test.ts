import { expect, test } from "vitest";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import { differencesOf } from "./compare";

const figures = (netAssets: string) => [{ shareClass: null, netAssets, units: "1000000.00", excluded: {} }];

test.each([
  ["abc-fof", "1000000.01", "minor"],
  ["abc-fof", "1002400.00", "error"],
  ["abc-fof", "1002500.00", "file"],
  ["abc-fof", "995100.00", "file"],
  ["abc-fof", "995000.00", "announce"],
  ["cmb-qdii", "1004000.00", "error"],
  ["cmb-qdii", "1004500.00", "announce"],
] as const)("under %s, %s against 1,000,000.00 is graded %s", (preset, stated, grade) => {
  expect(differencesOf(figures(stated), figures("1000000.00"), PRESETS[preset].valuation)).toMatchObject([{ grade }]);
});
