import { expect, test } from "vitest";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import { isAssumed, termsSchema } from "@/lib/domain/agreements/terms/terms";
import { patchTerms, RATE_PATH } from "./patch-terms";
import { valuesOf } from "./term-values";

const values = valuesOf({ ...PRESETS["abc-fof"], letters: { replyDays: 9, reportUncured: false } });

test.each(Object.entries(PRESETS))("%s keeps all but the chosen term", (_id, terms) => {
  const patched = termsSchema.parse(patchTerms(terms, { paths: ["letters.replyDays"], values, rates: [] }));
  expect(patched).toEqual({ ...terms, letters: { ...terms.letters, replyDays: 9 }, assumed: patched.assumed });
  expect(isAssumed(patched, "letters.replyDays")).toBe(false);
  expect(isAssumed(patched, "letters.reportUncured")).toBe(isAssumed(terms, "letters.reportUncured"));
});

test("a time for one type leaves the other types' times, and an emptied one goes", () => {
  const own = PRESETS["abc-fof"];
  const terms = { ...own, timing: { ...own.timing, sendByType: { INTERBANK: "15:30", DEPOSIT: "13:00" } } };
  const typed = { timing: { sendByType: { OTHER: "14:00", DEPOSIT: "" } } };
  const { timing } = patchTerms(terms, { paths: ["timing.sendByType"], values: typed, rates: [] });
  expect(timing).toEqual({ ...own.timing, sendByType: { INTERBANK: "15:30", OTHER: "14:00" } });
});

test("a new rate joins each fund's own fee, and a fund without that fee is left out", () => {
  const terms = PRESETS["abc-fof"];
  const change = { from: "2026-04-01", annualRate: "0.001" };
  const patch = (type: string) => ({ paths: [RATE_PATH], values, rates: [{ type, ...change }] });
  expect(patchTerms(terms, patch("CUSTODY_FEE")).fees.items).toEqual(
    terms.fees.items.map((fee) =>
      fee.type === "CUSTODY_FEE" ? { ...fee, rateChanges: [...fee.rateChanges, change] } : fee,
    ),
  );
  const lacking = { ...terms, fees: { ...terms.fees, items: [] } };
  expect(() => patchTerms(lacking, patch("CUSTODY_FEE"))).toThrow("TERMS_LACK_FEE");
});
