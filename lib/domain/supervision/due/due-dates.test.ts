import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { CYCLES } from "@/lib/domain/agreements/duties/things-due";
import { withPresetDuties } from "@/lib/domain/agreements/terms/offer-duties";
import { BLANK_TERMS, PRESETS } from "@/lib/domain/agreements/terms/presets";
import { readTerms, termsSchema } from "@/lib/domain/agreements/terms/terms";
import { addDays } from "@/lib/domain/platform/time";
import { answerDateOf, dueDatesOf, isExempt } from "./due-dates";
import { stateOf } from "./due-item";
import { isPeriodEnd, periodEnds } from "./periods";
import { fundsNamedIn, otherPeriodIn, periodNamedIn } from "./report-names";
import { retentionOf } from "./retention";

const startedOn = (effectiveDate: string) => {
  const terms = PRESETS["abc-fof"];
  return { ...terms, supervision: { ...terms.supervision, effectiveDate } };
};

// 6 April 2026 is a holiday. Each row gives the day to deliver by, the answer to a delivery on that day, and the finish.
it.each([
  ["abc-fof", "monthly", "2026-03-31", "2026-04-08", "2026-04-11", null],
  ["icbc-hybrid", "monthly", "2026-03-31", "2026-04-08", "2026-04-13", null],
  ["cmb-fof", "monthly", "2026-03-31", "2026-04-08", "2026-04-08", "2026-04-08"],
  ["boc-hybrid", "monthly", "2026-03-31", "2026-04-08", null, null],
  ["cmb-qdii", "monthly", "2026-03-31", "2026-04-08", "2026-04-08", null],
  ["abc-fof", "quarterly", "2026-03-31", "2026-04-22", "2026-05-06", "2026-04-22"],
  ["icbc-hybrid", "quarterly", "2026-03-31", "2026-04-10", "2026-04-21", "2026-04-22"],
  ["cmb-fof", "quarterly", "2026-03-31", "2026-04-22", "2026-04-22", "2026-04-22"],
  ["cmb-qdii", "quarterly", "2026-03-31", "2026-04-15", "2026-04-22", "2026-04-22"],
  ["abc-fof", "interim", "2026-06-30", "2026-08-31", "2026-09-30", "2026-08-31"],
  ["icbc-hybrid", "interim", "2026-06-30", "2026-07-30", "2026-08-29", "2026-08-31"],
  ["cmb-qdii", "interim", "2026-06-30", "2026-08-14", "2026-08-28", "2026-08-29"],
  ["icbc-hybrid", "annual", "2025-12-31", "2026-02-14", "2026-03-31", "2026-03-31"],
  ["boc-hybrid", "annual", "2025-12-31", "2026-03-31", "2026-03-31", "2026-03-31"],
  ["cmb-qdii", "annual", "2025-12-31", "2026-03-01", "2026-03-13", "2026-03-31"],
  ["abc-fof", "register", "2026-06-30", "2026-07-14", null, null],
  ["cmb-qdii", "register", "2026-06-30", "2026-07-07", null, null],
  ["abc-fof", "contract", "2026-03-03", "2026-03-17", "2026-03-17", "2026-03-17"],
  ["icbc-hybrid", "contract", "2026-03-03", "2026-03-10", "2026-03-10", "2026-03-10"],
  ["cmb-fof", "contract", "2026-03-03", "2026-04-15", "2026-04-15", "2026-04-15"],
  ["boc-hybrid", "contract", "2026-03-03", "2026-04-02", "2026-04-02", "2026-04-02"],
  ["boc-hybrid", "tradingUnit", "2026-03-17", "2026-03-03", null, null],
  ["cmb-fof", "reserveRatio", "2026-03-31", "2026-04-02", null, null],
  ["cmb-qdii", "regulatorReport", "2026-03-31", "2026-04-10", null, null],
] as const)("%s: %s of %s", (preset, thing, date, deliverBy, answerBy, finishBy) => {
  expect(dueDatesOf(KNOWN_YEARS, PRESETS[preset], thing, date)).toEqual({ deliverBy, finishBy });
  expect(answerDateOf(KNOWN_YEARS, PRESETS[preset], thing, date, deliverBy)).toBe(answerBy);
});

it("exempts a fund under two months old from published reports alone", () => {
  const exempt = (start: string, thing: "quarterly" | "monthly" = "quarterly") =>
    isExempt(startedOn(start), thing, "2026-03-31");
  expect([exempt("2026-02-01"), exempt("2026-02-02"), exempt("2026-03-20", "monthly")]).toEqual([false, true, false]);
});

it("counts a contract's periods from its start", () => {
  expect(periodEnds("contract-half-year", "2026-01-01", "2026-12-31", "2024-08-15")).toEqual([
    "2026-02-14",
    "2026-08-14",
  ]);
  expect(periodEnds("contract-year", "2026-01-01", "2026-12-31", null)).toEqual([]);
});

it("lists as a period's end exactly the days that it accepts as one", () => {
  const day = fc.integer({ min: 0, max: 1500 }).map((days) => addDays("2024-01-01", days));
  const cycle = fc.constantFrom(...CYCLES.filter((one) => one !== "event"));
  fc.assert(
    fc.property(cycle, day, day, (every, start, from) => {
      const days = Array.from({ length: 200 }, (_, n) => addDays(from, n));
      expect(periodEnds(every, from, days.at(-1)!, start)).toEqual(
        days.filter((one) => isPeriodEnd(every, one, start)),
      );
    }),
    { seed: 20, numRuns: 40 },
  );
});

it("lets a confirmed version stand until another is confirmed", () => {
  const lives = [[], ["withdrawn"], ["declined"], ["declined", "pending"], ["confirmed", "declined"]] as const;
  expect(lives.map((statuses) => stateOf([...statuses], false))).toEqual([
    "due",
    "due",
    "returned",
    "in-review",
    "done",
  ]);
});

it("keeps a report from its filing, and a contract from the fund's end", () => {
  const terms = { ...PRESETS["abc-fof"], records: { years: 15 } };
  expect(retentionOf(terms, "annual", "2026-03-20", null)).toEqual({ years: 15, keepUntil: "2041-03-20" });
  expect(retentionOf(PRESETS["abc-fof"], "contract", "2026-03-20", null)).toEqual({ years: 20, keepUntil: null });
  expect(retentionOf(terms, "contract", "2026-03-20", "2030-01-04").keepUntil).toBe("2045-01-04");
});

it("gives terms signed earlier no duty, and offers them their preset's or the usual ones", () => {
  const { duties, ...released } = PRESETS["cmb-qdii"];
  expect(Object.values(readTerms(released).duties.due).filter(Boolean)).toEqual([]);
  expect(termsSchema.parse(withPresetDuties(released)).duties).toEqual(duties);
  expect(withPresetDuties(PRESETS["cmb-qdii"])).toBeNull();
  expect(withPresetDuties(BLANK_TERMS)).toMatchObject({ assumed: ["duties"], duties: { due: { register: null } } });
});

describe("a file's name", () => {
  it.each([
    ["示例基金2026年第1季度报告.pdf", "quarterly 2026-03-31"],
    ["示例基金2025年第四季度报告（20260120）.pdf", "quarterly 2025-12-31"],
    ["000123_2026Q2.docx", "quarterly 2026-06-30"],
    ["２０２６年一季报.pdf", "quarterly 2026-03-31"],
    ["示例2025年中期报告.pdf", "interim 2025-06-30"],
    ["示例2025年半年度报告.pdf", "interim 2025-06-30"],
    ["示例2025年年度报告.pdf", "annual 2025-12-31"],
    ["示例2025年报.pdf", "annual 2025-12-31"],
    ["示例养老2035五年持有2026年2月报表.xlsx", "monthly 2026-02-28"],
    ["示例2026年4月10日定稿.pdf", null],
    ["示例2026年12月10日定稿.pdf", null],
    ["202601 报告.pdf", null],
  ])("%s names %s", (name, said) => {
    const named = periodNamedIn(name);
    expect(named && `${named.thing} ${named.date}`).toBe(said);
  });

  it("is held against reports only", () => {
    expect(otherPeriodIn("2026年第1季度报告.pdf", "quarterly", "2026-06-30")).toMatchObject({ date: "2026-03-31" });
    expect(otherPeriodIn("2026年第1季度报告.pdf", "quarterly", "2026-03-31")).toBeNull();
    expect(otherPeriodIn("2026年3月名册.xlsx", "register", "2026-06-30")).toBeNull();
  });

  const named = fundsNamedIn([
    { code: "510001", name: "示例红利交易型开放式指数证券投资基金" },
    { code: "000002", name: "示例红利交易型开放式指数证券投资基金联接基金" },
    { code: "000003", name: "示例成长混合型证券投资基金" },
  ]);

  it.each([
    ["示例成长混合型证券投资基金2026年第1季度报告.pdf", ["000003"]],
    ["示例成长混合一季报.pdf", ["000003"]],
    ["示例红利交易型开放式指数证券投资基金联接基金2026年第1季度报告.pdf", ["000002"]],
    ["示例红利ETF 2026Q1.pdf", ["510001"]],
    ["示例成长混合2号一季报.pdf", []],
    ["季报.zip/000003/报告.pdf", ["000003"]],
    ["510001/000003.pdf", ["000003"]],
    ["510001 示例成长混合.pdf", ["510001", "000003"]],
    ["1000003.pdf", []],
  ])("%s is of %s", (path, codes) => expect(named(path)).toEqual(codes));
});
