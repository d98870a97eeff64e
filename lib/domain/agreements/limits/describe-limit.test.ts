import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import * as common from "@/lib/domain/agreements/terms/presets/limits/common-rules";
import { AVERAGE_TERM_CAP } from "@/lib/domain/agreements/terms/presets/limits/money-market-rules";
import { anything, forbid, type Rule } from "@/lib/domain/agreements/terms/presets/limits/rule";
import { hasMessage, translate } from "@/lib/i18n/translate";
import { type Locale, LOCALES } from "@/lib/i18n/types";
import { describeLimit, describeParticulars, formatShare, nameLimit, type Say } from "./describe-limit";
import type { Limit } from "./limit";
import { anyLimit, EVERY_CONDITION } from "./limit.fixture";

const sayIn =
  (locale: Locale): Say =>
  (key, values) => {
    if (!hasMessage(key)) throw new Error(`No message ${key}`);
    return translate(locale, key, values);
  };
const limitOf = (rule: Rule): Limit => ({ id: "one", clause: "", ...rule });

describe.each(LOCALES)("in %s", (locale) => {
  const say = sayIn(locale);
  function expectWhole(limit: Limit): void {
    const sentence = describeLimit(limit, say);
    expect(sentence).toMatch(/[。.]$/);
    const all = [sentence, nameLimit(limit, say), ...describeParticulars(limit, say)].join("|");
    expect(all).not.toMatch(/undefined|null|NaN|true|false|[{}]|limits\.|,,|的的| {2}/);
  }

  it("says every limit of every preset", () => {
    const limits = Object.values(PRESETS).flatMap(({ supervision }) => supervision.limits);
    expect(limits.length).toBeGreaterThan(200);
    limits.forEach(expectWhole);
  });

  it("says any combination", () => fc.assert(fc.property(anyLimit, expectWhole), { seed: 18, numRuns: 80 }));

  it("says no two conditions alike", () => {
    const said = EVERY_CONDITION.map((condition) => describeLimit(limitOf(forbid([anything(condition)])), say));
    expect(said.filter((sentence, index) => said.indexOf(sentence) !== index)).toEqual([]);
  });
});

it.each<[Rule, string, string, string]>([
  [
    common.ONE_COMPANY_CAP,
    "单一发行人 ≤ 10%",
    "持有一家公司发行的股票、存托凭证、权证、同业存单、非政府债券，市值不超过基金资产净值的 10%。",
    "Holdings of one company's stocks, depositary receipts, warrants, NCDs and non-government bonds must be at most 10% of net assets.",
  ],
  [
    common.cashFloor("future"),
    "现金、政府债券（轧差）≥ 5%",
    "持有的现金、1 年内到期的政府债券，扣除期货的保证金后，市值不低于基金资产净值的 5%。",
    "Holdings of cash and government bonds that mature within 1 year, less the margin of futures, must be at least 5% of net assets.",
  ],
  [
    { ...common.stockRange("0.2", "0.45", ["stock"]), from: "2030-01-01", to: "2034-12-31" },
    "股票 20%–45%",
    "2030-01-01 至 2034-12-31，持有的股票，市值占基金资产总值的 20%–45%。",
    "From 2030-01-01 to 2034-12-31, holdings of stocks must be between 20% and 45% of total assets.",
  ],
  [
    common.ABS_RATING_FLOOR,
    "资产支持证券：信用评级不低于 BBB",
    "持有的资产支持证券，须满足：信用评级不低于 BBB。",
    "The fund may hold asset-backed securities only if they are rated BBB or better.",
  ],
  [
    { ...AVERAGE_TERM_CAP, of: [anything()] },
    "平均剩余期限 ≤ 120 天",
    "持有的各项投资，平均剩余期限不超过 120 天。",
    "The weighted average maturity of holdings of investments must be at most 120 days.",
  ],
])("reads as a clerk would write it (%#)", (rule, name, zh, en) => {
  const limit = limitOf(rule);
  expect([nameLimit(limit, sayIn("zh")), ...LOCALES.map((one) => describeLimit(limit, sayIn(one)))]).toEqual([
    name,
    zh,
    en,
  ]);
});

it("shows a share exactly", () => {
  const shown = ["0", "0.1", "1.4", "0.100001", "-0.00125"].map(formatShare);
  expect(shown).toEqual(["0%", "10%", "140%", "10.0001%", "-0.125%"]);
});
