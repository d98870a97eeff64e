import { expect, test } from "vitest";
import { z } from "zod";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import { readTerms } from "@/lib/domain/agreements/terms/terms";
import { storedJsonReader } from "./stored-json";

const read = storedJsonReader("sample", z.object({ days: z.int(), unit: z.string() }), [
  ({ weeks }) => ({ days: Number(weeks) * 7 }),
  (earlier) => Object.assign(earlier, { unit: "calendar" }),
]);

test("each version is brought up to the latest, and what was stored is left as it was", () => {
  expect(read({ weeks: 2 })).toEqual({ days: 14, unit: "calendar" });
  expect(read(Object.freeze({ format: 2, days: 3 }))).toEqual({ days: 3, unit: "calendar" });
  expect(read({ format: 3, days: 3, unit: "working" })).toEqual({ days: 3, unit: "working" });
});

test("a later version, or a damaged record, is refused by name", () => {
  expect(() => read({ format: 4 })).toThrow("The stored sample has version 4. Upgrade Hufu.");
  expect(() => read({ format: 3, days: 3 })).toThrow(/The stored sample cannot be read.*unit/s);
});

test("terms that were signed before a term existed are read with it", () => {
  const { warnUnknownPayee: _later, ...lists } = PRESETS["abc-fof"].lists;
  const signed = { ...PRESETS["abc-fof"], lists };
  expect(readTerms(signed)).toEqual({ ...signed, lists: { ...lists, warnUnknownPayee: false } });
  expect(signed.lists).not.toHaveProperty("warnUnknownPayee");
  expect(readTerms({ ...signed, lists: { ...lists, warnUnknownPayee: true } }).lists.warnUnknownPayee).toBe(true);
});
