import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { addMonths } from "@/lib/domain/platform/time";
import type { FundDay, Holding } from "./fund-day";
import { judgeLimit, judgeLimits } from "./judge";
import { type JudgedLimit, type Limit, limitSchema, type RatioLimit } from "./limit";
import { sceneOf } from "./lines";
import { addToPool, emptyPool } from "./pool";
import { NO_SUPERVISION } from "./supervision-terms";
import type { AssetClass, Facts } from "./vocabulary";

const held = (code: string, assetClass: AssetClass, value: string, facts?: Facts, quantity = "100"): Holding => ({
  ...{ code, name: code, class: assetClass, quantity, value, facts },
});
const common = { id: "x", clause: "", cure: { kind: "none" } } as const;
const ratio = (rest: Partial<RatioLimit>): RatioLimit => ({
  ...{ ...common, kind: "ratio", of: [{ classes: ["stock"] }], measure: "value", base: "net-assets" },
  ...rest,
});
const dayOf = (limits: Limit[], holdings: Holding[], rest: Partial<FundDay> = {}): FundDay => ({
  ...{ date: "2026-03-02", netAssets: "1000.00", totalAssets: "1200.00", facts: new Map(), lists: {}, holdings },
  terms: { ...NO_SUPERVISION, limits: limits.map((limit) => limitSchema.parse(limit)) },
  ...rest,
});
const judged = (limit: Limit, holdings: Holding[], rest?: Partial<FundDay>) =>
  judgeLimits(dayOf([limit], holdings, rest))[0]!;

const ONE_ISSUER = ratio({ per: "issuer", max: "0.1" });
const SHORT_GOVERNMENT = [
  { fact: "government", test: "is", value: true },
  { fact: "maturity", test: "withinMonths", value: 12 },
] as const;
const CASH_FLOOR = ratio({
  min: "0.05",
  of: [
    { classes: ["cash"] },
    { classes: ["bond"], when: [...SHORT_GOVERNMENT] },
    { classes: ["future"], measure: "margin", subtract: true },
  ],
});
const ILLIQUID = ratio({ max: "0.15", of: [{ classes: [], when: [{ fact: "illiquid", test: "is", value: true }] }] });
const RATED: JudgedLimit = {
  ...common,
  kind: "require",
  of: [{ classes: ["abs"] }],
  must: [{ classes: [], when: [{ fact: "rating", test: "atLeast", value: "BBB" }] }],
};
const OF_AN_ISSUE = ratio({
  ...{ measure: "quantity", per: "security", base: "issue-size", max: "0.1" },
  pooled: { scope: "manager-here", among: "funds", exempt: ["index-tracking"] },
});

describe("a ratio", () => {
  it("passes at the bound and fails a fen beyond it, where the figure is not shown as the bound", () => {
    const of = (value: string) => [held("A", "stock", value, { issuer: "甲" })];
    const large = { netAssets: "9000000000000.00" };
    expect(judged(ONE_ISSUER, of("900000000000.00"), large)).toMatchObject({ outcome: "pass", near: true });
    expect(judged(ONE_ISSUER, of("900000000000.01"), large)).toMatchObject({
      outcome: "fail",
      groups: [{ key: "甲", figure: "0.100001", room: "-0.000001", roomAmount: "-0.01" }],
    });
  });

  it("warns from a tenth of the bound, or two points, or where the limit says", () => {
    const near = (limit: Partial<RatioLimit>, value: string) => judged(ratio(limit), [held("A", "stock", value)]).near;
    expect([near({ max: "0.1" }, "89.99"), near({ max: "0.1" }, "90")]).toEqual([undefined, true]);
    expect([near({ max: "0.95" }, "929.99"), near({ max: "0.95" }, "930")]).toEqual([undefined, true]);
    expect([near({ min: "0.8" }, "820.01"), near({ min: "0.8" }, "820")]).toEqual([undefined, true]);
    expect([near({ min: "0", max: "0.5" }, "0"), near({ max: "0.1", warnWithin: "0.05" }, "50")]).toEqual([
      undefined,
      true,
    ]);
  });

  it("names the missing fact, unless no value of it could matter", () => {
    const stocks = (unplaced: string) => [held("A", "stock", "60", { issuer: "甲" }), held("B", "stock", unplaced)];
    expect(judged(ONE_ISSUER, stocks("40"))).toMatchObject({ outcome: "pass", missing: [] });
    expect(judged(ONE_ISSUER, stocks("41"))).toMatchObject({
      outcome: "unknown",
      missing: [{ what: "issuer", of: ["B"] }],
    });
    expect(judged(ONE_ISSUER, stocks("101")).outcome).toBe("fail");
  });

  it("takes futures' margin from cash, and counts a bond due on the very day a year on", () => {
    const of = (maturity: string, margin?: string) => [
      held("C", "cash", "40"),
      held("B", "bond", "20", { bondType: "treasury", maturity }),
      held("IF", "future", "300", margin ? { margin } : {}),
    ];
    const outcomes = [of("2027-03-02", "10"), of("2027-03-02", "10.01"), of("2027-03-03"), of("2027-03-02")];
    expect(outcomes.map((holdings) => judged(CASH_FLOOR, holdings).outcome)).toEqual([
      "pass",
      "fail",
      "fail",
      "unknown",
    ]);
  });

  it("prefers a stated fact to the table's, and one for the exchange to one for the bare code", () => {
    const facts = new Map([
      ["000001", { issuer: "乙" }],
      ["000001.SZ", { issuer: "丙" }],
    ]);
    const on = (exchange: string) => ({ ...held("000001", "stock", "1", { issuer: "甲" }), exchange });
    expect(judged(ONE_ISSUER, [on("SZ"), on("SH")], { facts }).groups.map(({ name }) => name)).toEqual(["丙", "乙"]);
  });

  it("works out what is illiquid, and leaves reserves out", () => {
    const holdings = [
      held("ABS", "abs", "1"),
      held("D1", "deposit", "2", { maturity: "2026-03-16", breakable: false }),
      held("D2", "reverse-repo", "4", { maturity: "2026-03-13" }),
      held("S1", "stock", "8", { suspended: true }),
      held("S2", "stock", "16", { suspended: false, lockedUp: false }),
      held("R", "other", "500", { assetType: "reserve" }),
    ];
    const { groups } = judged(ILLIQUID, holdings, { illiquidFrom: "2026-03-16" });
    expect(groups).toMatchObject([{ outcome: "pass", amount: "11.00" }]);
  });

  it("tells a day without trades from one whose trades are not known", () => {
    const turnover = ratio({ onTrades: true, max: "0.2", base: "previous-net-assets" });
    const trades = [{ ...held("A", "stock", "201"), action: "buy" as const }];
    const days = [{}, { trades: [] }, { trades }, { trades, previousNetAssets: "1000" }];
    expect(
      days.map((day) => judged(turnover, [], day)).map(({ outcome, missing }) => [outcome, missing[0]?.what]),
    ).toEqual([
      ["unknown", "trades"],
      ["pass", undefined],
      ["unknown", "previousNetAssets"],
      ["fail", undefined],
    ]);
  });

  it("is idle outside its dates and while its condition does not hold, and marks the build-up period", () => {
    const stocks = [held("A", "stock", "500")];
    const limits = [{ from: "2026-03-03" }, { to: "2026-03-02" }, { onlyIfHolds: [{ classes: ["future" as const] }] }];
    expect(limits.map((rest) => judged(ratio({ max: "0.1", ...rest }), stocks).outcome)).toEqual([
      "idle",
      "fail",
      "idle",
    ]);
    const since = (effectiveDate: string) => {
      const terms = { ...NO_SUPERVISION, effectiveDate, limits: [ratio({ max: "0.1", buildUp: true })] };
      return judgeLimits(dayOf([], stocks, { terms }))[0]?.buildingUp;
    };
    expect([since("2025-09-02"), since("2025-09-03")]).toEqual([undefined, true]);
  });

  it("counts what the terms define as another class", () => {
    const receipts: Limit = { kind: "define", id: "d", clause: "", of: [{ classes: ["dr"] }], countsAs: "stock" };
    const day = dayOf([receipts, ratio({ max: "0.1" })], [held("A", "stock", "60"), held("B", "dr", "60")]);
    expect(judgeLimits(day)).toMatchObject([{ outcome: "fail", groups: [{ amount: "120.00" }] }]);
  });
});

it("knows a fund and a bank however a table and a list spell them", () => {
  const must = (fact: "inPool" | "bankListed"): Limit => ({
    ...{ ...common, kind: "require", of: [{ classes: [] }] },
    must: [{ classes: [], when: [{ fact, test: "is", value: true }] }],
  });
  const lists = { pool: new Set(["000001.OF"]), depositBanks: new Set(["中国工商银行股份有限公司上海分行"]) };
  const fund = (exchange?: string) => [{ ...held("000001", "fund", "1"), exchange }];
  const outcomes = [undefined, "OTC", "SZ"].map(
    (exchange) => judged(must("inPool"), fund(exchange), { lists }).outcome,
  );
  expect(outcomes).toEqual(["pass", "pass", "fail"]);
  const deposits = ["工商银行", "中国工商银行北京分行", "中国银行"].map((bank, n) =>
    held(`D${n}`, "deposit", "60", { bank }),
  );
  expect(deposits.map((one) => judged(must("bankListed"), [one], { lists }).outcome)).toEqual(["pass", "pass", "fail"]);
  expect(judged(ratio({ of: [{ classes: ["deposit"] }], per: "bank", max: "0.1" }), deposits).groups).toMatchObject([
    { key: "工商银行", outcome: "fail" },
    { key: "中国银行", outcome: "pass" },
  ]);
});

it("keys a deal that is held by its code, wherever it stands in the table", () => {
  const covered = ratio({
    of: [{ classes: ["repo"] }],
    measure: "collateral",
    per: "trade",
    base: "deal-value",
    min: "1.02",
  });
  const holdings = [held("C", "cash", "1"), held("R1", "repo", "100", { collateral: "101" })];
  expect(judged(covered, holdings).groups).toMatchObject([{ key: "R1", outcome: "fail" }]);
});

it("adds up the funds of a pool, leaves out the exempt, and never passes on part of one", () => {
  const fund = (quantity: string, traits: FundDay["terms"]["traits"] = []) =>
    sceneOf(
      dayOf([], [held("A", "stock", "1", { issueSize: "1000" }, quantity)], { terms: { ...NO_SUPERVISION, traits } }),
    );
  const outcome = (complete: boolean, ...scenes: ReturnType<typeof fund>[]) => {
    const pool = emptyPool(complete);
    for (const scene of scenes) addToPool(pool, OF_AN_ISSUE, scene);
    return judgeLimit(scenes[0]!, OF_AN_ISSUE, { poolOf: () => pool }).outcome;
  };
  expect(outcome(true, fund("60"), fund("40"), fund("500", ["index-tracking"]))).toBe("pass");
  expect(outcome(true, fund("60"), fund("41"))).toBe("fail");
  expect(outcome(false, fund("60"), fund("40"))).toBe("unknown");
  expect(outcome(false, fund("60"), fund("41"))).toBe("fail");
  expect(outcome(true, fund("500", ["index-tracking"]), fund("500"))).toBe("idle");
});

it("fails each security below a rating, an unrated one too, and cannot tell of one with no rating stated", () => {
  const holdings = ["BBB", "BBB-", "unrated", undefined].map((rating, n) =>
    held(`A${n}`, "abs", "1", rating ? { rating } : {}),
  );
  const [result] = judgeLimits(dayOf([RATED], holdings), { whole: true });
  expect(result?.groups.map(({ key, outcome }) => `${key} ${outcome}`)).toEqual([
    "A1 fail",
    "A2 fail",
    "A3 unknown",
    "A0 pass",
  ]);
});

it("weighs a money-market fund's term by value, to the next setting of a floating rate or to maturity", () => {
  const holdings = [
    held("C", "cash", "500"),
    held("N", "ncd", "250", { maturity: "2026-06-10" }),
    held("F", "bond", "250", { maturity: "2027-03-22", resetDate: "2026-03-22" }),
  ];
  const term = (until: "reset" | "maturity", more: Holding[] = []) =>
    judged({ ...common, kind: "average-term", of: [{ classes: ["cash", "ncd", "bond"] }], until, maxDays: 120 }, [
      ...holdings,
      ...more,
    ]);
  expect(term("reset")).toMatchObject({ outcome: "pass", groups: [{ figure: "30.00", room: "90.00" }] });
  expect(term("maturity")).toMatchObject({ outcome: "fail", groups: [{ figure: "121.25" }] });
  expect(term("reset", [held("X", "bond", "1")])).toMatchObject({
    outcome: "unknown",
    missing: [{ what: "maturity", of: ["X"] }],
  });
});

it("gives with facts missing only the pass or failure that it gives with them", () => {
  const fullFacts = fc.record({
    issuer: fc.constantFrom("甲", "乙", "丙"),
    government: fc.boolean(),
    maturity: fc.constantFrom("2026-03-05", "2026-09-01", "2030-01-01"),
    margin: fc.constantFrom("0", "15", "40"),
    rating: fc.constantFrom("AAA", "BB"),
    issueSize: fc.constantFrom("900", "1000", "5000"),
    ...{ suspended: fc.boolean(), lockedUp: fc.boolean(), defaulted: fc.boolean() },
  });
  const line = fc.record({
    assetClass: fc.constantFrom<AssetClass>("cash", "stock", "bond", "abs", "future", "reverse-repo"),
    value: fc.integer({ min: 0, max: 120 }),
    // A government bond is taken not to have defaulted unless somebody says so.
    facts: fullFacts.filter(({ government, defaulted }) => !(government && defaulted)),
    hidden: fc.array(fc.nat(8), { maxLength: 4 }),
  });
  const limits: Limit[] = [
    ...[ONE_ISSUER, CASH_FLOOR, ILLIQUID, RATED, { ...OF_AN_ISSUE, pooled: undefined }],
    ratio({
      per: "issuer",
      min: "0.03",
      max: "0.12",
      of: [{ classes: ["stock"] }, { classes: [], when: [SHORT_GOVERNMENT[0]] }],
    }),
    ratio({
      max: "0.2",
      of: [{ classes: ["bond"] }, { classes: ["bond"], when: [...SHORT_GOVERNMENT], subtract: true }],
    }),
    {
      ...common,
      kind: "average-term" as const,
      of: [{ classes: ["cash" as const] }, { classes: [], when: [SHORT_GOVERNMENT[0]] }],
      until: "maturity" as const,
      maxDays: 120,
    },
  ].map((limit, n) => ({ ...limit, id: `l${n}` }));
  const seen = new Set<string>();
  fc.assert(
    fc.property(fc.array(line, { maxLength: 7 }), (lines) => {
      const outcomes = (hide: boolean) => {
        const holdings = lines.map(({ assetClass, value, facts, hidden }, n) =>
          held(
            `S${n}`,
            assetClass,
            String(value),
            Object.fromEntries(Object.entries(facts).filter((_, k) => !hide || !hidden.includes(k))),
          ),
        );
        return judgeLimits(dayOf(limits, holdings, { illiquidFrom: "2026-03-16" }));
      };
      const whole = outcomes(false);
      outcomes(true).forEach(({ id, outcome, missing }, n) => {
        seen.add(`${id} ${outcome}`);
        expect(whole[n]?.outcome).not.toBe("unknown");
        if (outcome === "unknown") expect(missing).not.toEqual([]);
        else expect(`${id} ${outcome}`).toBe(`${id} ${whole[n]?.outcome}`);
      });
    }),
    { seed: 18, numRuns: 1000 },
  );
  expect(seen.size).toBe(limits.length * 3);
});

it("adds months up to the end of a shorter one", () => {
  expect([addMonths("2025-08-31", 6), addMonths("2023-08-31", 6), addMonths("2026-12-15", 1)]).toEqual([
    "2026-02-28",
    "2024-02-29",
    "2027-01-15",
  ]);
});

it.each<[string, Partial<RatioLimit>]>([
  ["LIMIT_NEEDS_BOUND", {}],
  ["LIMIT_BOUNDS_REVERSED", { min: "0.2", max: "0.1" }],
  ["LIMIT_NEEDS_HOLDINGS", { max: "0.1", of: [] }],
  ["LIMIT_NEEDS_GROUPING", { max: "0.1", base: "target-net-assets" }],
  ["LIMIT_UNITS_DIFFER", { max: "0.1", per: "security", base: "issue-size" }],
  [
    "LIMIT_CONDITION_UNSUITED",
    { max: "0.1", of: [{ classes: [], when: [{ fact: "rating", test: "atLeast", value: "A1" }] }] },
  ],
])("refuses a limit with %s", (code, rest) => {
  expect(limitSchema.safeParse(ratio(rest)).error?.issues.map(({ message }) => message)).toEqual([code]);
});

it.each([
  ["示例银行", "pass"],
  ["示例村镇银行", "fail"],
])("judges a deposit with %s against a list that gives the legal form", (bank, outcome) => {
  const limit: Limit = {
    ...common,
    kind: "require",
    of: [{ classes: ["deposit"] }],
    must: [{ classes: [], when: [{ fact: "bankListed", test: "is", value: true }] }],
  };
  const lists = { depositBanks: new Set(["示例银行股份有限公司"]) };
  expect(judged(limit, [held("D1", "deposit", "10.00", { bank })], { lists }).outcome).toBe(outcome);
});
