import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compareWithLimits } from "@/components/agreements/terms/compare-terms";
import type { Words } from "@/components/agreements/terms/describe-terms";
import { PATCHABLE, patchTerms } from "@/components/agreements/terms/patch-terms";
import { EFFECTIVE_DATE_PATH, LIMITS_PATH } from "@/components/agreements/terms/term-fields";
import { valuesOf } from "@/components/agreements/terms/term-values";
import { type Limit, limitSchema } from "@/lib/domain/agreements/limits/limit";
import { anyLimit } from "@/lib/domain/agreements/limits/limit.fixture";
import { NO_SUPERVISION } from "@/lib/domain/agreements/limits/supervision-terms";
import { withPresetLimits } from "@/lib/domain/agreements/terms/offer-limits";
import { BLANK_TERMS, PRESETS } from "@/lib/domain/agreements/terms/presets";
import { type SignedTerms, supervisionOf, termsSchema } from "@/lib/domain/agreements/terms/terms";
import { fieldProblems } from "@/lib/domain/platform/parse";
import { hasMessage, translate } from "@/lib/i18n/translate";
import { compareLimits } from "./compare-limits";
import { limitFrom, type LimitValues, numberOfTyped, shareOfPercent, valuesOfLimit } from "./limit-values";
import { distinctLimits } from "./patch-limits";
import { newLimitId, TEMPLATES } from "./templates";

const words: Words = { say: (key, values) => translate("zh", key, values), list: (items) => items.join("、") };
const [abc, boc] = [PRESETS["abc-fof"], PRESETS["boc-hybrid"]];
const issuerCap: Limit = { id: "own/1", clause: "三（二）", ...TEMPLATES.issuer };
const isIssuerCap = (limit: Limit) => limit.kind === "ratio" && limit.per === "issuer" && limit.base === "net-assets";

/** As they were signed before terms had limits. */
function released({ supervision: _supervision, ...terms }: SignedTerms): SignedTerms {
  return { ...terms, assumed: terms.assumed.filter((path) => !path.startsWith("supervision")) };
}

describe("the editor", () => {
  const expectKept = (limit: Limit) => void expect(limitFrom(valuesOfLimit(limit))).toEqual(limit);

  it("gives back any limit unchanged", () => fc.assert(fc.property(anyLimit, expectKept), { seed: 18, numRuns: 120 }));

  it("starts from sound templates, each with a name", () => {
    const unsound = Object.entries(TEMPLATES).filter(
      ([name, rule]) =>
        !hasMessage(`limitEditor.templates.${name}`) ||
        !limitSchema.safeParse({ id: newLimitId(), clause: "", ...rule }).success,
    );
    // A judgement item has no words until someone types them.
    expect(unsound.map(([name]) => name)).toEqual(["manual"]);
  });

  it.each<[Partial<LimitValues>, string, string]>([
    [{ max: "" }, "max", "LIMIT_NEEDS_BOUND"],
    [{ min: "10.5" }, "max", "LIMIT_BOUNDS_REVERSED"],
    [{ max: "一成" }, "max", "RATE_MALFORMED"],
    [{ base: "issue-size" }, "base", "LIMIT_UNITS_DIFFER"],
    [{ from: "20300101", to: "2029-12-31" }, "to", "DATES_OUT_OF_ORDER"],
  ])("refuses %o at its field", (typed, field, code) => {
    const { error } = limitSchema.safeParse(limitFrom({ ...valuesOfLimit(issuerCap), ...typed }));
    expect(error && fieldProblems(error)).toMatchObject([{ field, code }]);
    expect(hasMessage(`fields.${code}`)).toBe(true);
  });

  it("reads figures exactly, and guesses nothing", () => {
    expect(["140", "０.５％", "0", "-1", "1e2"].map(shareOfPercent)).toEqual(["1.4", "0.005", "0", null, null]);
    expect(["200,000,000", "2,00", "2亿"].map(numberOfTyped)).toEqual(["200000000", null, null]);
  });
});

describe("the review", () => {
  it("shows what is added, changed and removed, and nothing else", () => {
    const leverage: Limit = { id: "own/2", clause: "", ...TEMPLATES.leverage };
    const kept: Limit = { id: "own/3", clause: "", ...TEMPLATES.cash };
    const after = [{ ...leverage, max: "1.2" }, kept, { id: "own/4", clause: "", ...TEMPLATES.term }];
    expect(compareLimits([issuerCap, kept, leverage], after, words.say)).toMatchObject([
      {
        label: "单一发行人 ≤ 10%",
        before: { smallPrint: expect.stringContaining("三（二） · 10 个交易日") },
        after: null,
      },
      { before: { name: "基金资产总值 ≤ 140%" }, after: { sentence: "基金资产总值不超过基金资产净值的 120%。" } },
      { label: "平均剩余期限 ≤ 120 天", before: null },
    ]);
  });

  it("words a change of any one field differently", () => {
    const changes = [
      ...[{ clause: "四" }, { note: "另计" }, { to: "2030-01-01" }, { warnWithin: "0.03" }, { forDays: 3 }],
      ...[{ anyCause: true }, { onTrades: true }, { beforePayment: ["IPO"] }, { cure: { kind: "none" } }],
    ];
    const unseen = changes.filter((change) => {
      const [row] = compareLimits([issuerCap], [limitSchema.parse({ ...issuerCap, ...change })], words.say);
      return JSON.stringify(row?.before) === JSON.stringify(row?.after);
    });
    expect(unseen).toEqual([]);
  });

  it("lists every limit as removed by terms that leave supervision out", () => {
    const { limits, noneLeft } = compareWithLimits(boc, released(boc), words);
    expect(limits.filter(({ after }) => !after)).toHaveLength(boc.supervision.limits.length);
    expect(noneLeft).toBe(true);
  });
});

describe("a change for many funds", () => {
  const dated = { ...boc, supervision: { ...boc.supervision, effectiveDate: "2026-01-05" } };
  const before = distinctLimits([...abc.supervision.limits, ...boc.supervision.limits]);
  const patched = (terms: SignedTerms, after: Limit[]) =>
    termsSchema.parse(patchTerms(terms, { paths: [LIMITS_PATH], values: {}, rates: [], limits: { before, after } }));

  it("alters a shared limit under each fund's own id and clause, and nothing else", () => {
    expect(before.filter(isIssuerCap)).toHaveLength(1);
    const tightened = (limits: Limit[]) =>
      limits.map((limit) => (isIssuerCap(limit) ? { ...limit, max: "0.08" } : limit));
    for (const terms of [abc, dated])
      expect(patched(terms, tightened(before))).toEqual({
        ...terms,
        supervision: { ...terms.supervision, limits: tightened(terms.supervision.limits) },
      });
  });

  it("removes a limit where it is, and adds one where it is not", () => {
    const own = dated.supervision.limits;
    const without = (limits: Limit[]) => limits.filter((limit) => !isIssuerCap(limit));
    expect(supervisionOf(patched(dated, without(before))).limits).toEqual(without(own));
    expect(patched(dated, [...before, issuerCap])).toEqual(dated);
    expect(patched(released(abc), [...before, issuerCap]).supervision).toEqual({
      ...NO_SUPERVISION,
      limits: [issuerCap],
    });
  });

  it("sets one supervision term in a fund that had none, and leaves the others' limits and dates", () => {
    const values = valuesOf({ ...abc, supervision: { ...abc.supervision, checklistEvery: "month" } });
    const patch = { paths: ["supervision.checklistEvery"], values, rates: [] };
    expect(patchTerms(released(abc), patch).supervision).toEqual({ ...NO_SUPERVISION, checklistEvery: "month" });
    expect(patchTerms(dated, patch).supervision).toEqual({ ...dated.supervision, checklistEvery: "month" });
    expect(PATCHABLE).not.toContain(EFFECTIVE_DATE_PATH);
  });
});

describe("the offer", () => {
  it.each(Object.entries(PRESETS))("gives a fund of %s its preset's supervision, and keeps the rest", (_id, preset) => {
    const own = { ...released(preset), records: { years: 25 } };
    const offered = termsSchema.parse(withPresetLimits(own));
    expect(offered).toEqual({ ...own, supervision: preset.supervision, assumed: offered.assumed });
    expect(new Set(offered.assumed)).toEqual(new Set(preset.assumed));
  });

  it("keeps what the two sides have set", () => {
    const set = { effectiveDate: "2026-01-05", checklistEvery: "month" } as const;
    const offered = withPresetLimits({ ...released(abc), supervision: { ...NO_SUPERVISION, ...set } });
    expect(offered?.supervision).toEqual({ ...abc.supervision, ...set });
    expect(offered?.assumed).not.toContain("supervision.checklistEvery");
  });

  it("is not made to a fund that has limits, or has no preset", () => {
    expect([abc, BLANK_TERMS].map(withPresetLimits)).toEqual([null, null]);
  });
});
