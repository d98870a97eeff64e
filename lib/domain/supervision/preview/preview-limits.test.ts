import { describe, expect, test } from "vitest";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { AVERAGE_LIFE_CAP, AVERAGE_TERM_CAP } from "@/lib/domain/agreements/terms/presets/limits/money-market-rules";
import { numbered } from "@/lib/domain/agreements/terms/presets/limits/rule";
import { parse } from "@/lib/domain/platform/parse";
import { attempt } from "@/lib/domain/platform/refusal";
import { finish } from "@/lib/domain/platform/steps";
import { previewLimits } from "./preview-limits";
import { limitsPreviewSchema, MAX_PREVIEW_LINES } from "./request";

const DAY = { date: "2026-03-02", netAssets: "1000.00", totalAssets: "1000.00" };
const preview = (request: object) =>
  finish(previewLimits(KNOWN_YEARS, parse(limitsPreviewSchema, { ...DAY, ...request }))).results;
const outcomes = (request: object) => Object.fromEntries(preview(request).map(({ id, outcome }) => [id, outcome]));

const cash = (value: string) => ({ code: "1002", class: "cash", value });
const RESERVE = { code: "1021", class: "other", value: "10", assetType: "reserve" };
const EXCHANGE_REPO = { code: "204001", class: "reverse-repo", value: "10", venue: "exchange", maturity: "2026-03-03" };
const stocks = (count: number) =>
  Array.from({ length: count }, (_, index) => ({
    ...{
      code: `60000${index}`,
      class: "stock",
      quantity: "10",
      value: "90",
      issuer: `公司${index}`,
      market: "domestic",
    },
    ...{ suspended: false, lockedUp: false, issueSize: "10000", floatShares: "8000" },
  }));
const funds = (...types: string[]) =>
  types.map((fundType, index) => ({
    ...{ code: `00000${index}`, class: "fund", value: "180", fundType, market: "domestic", lockedUp: false },
    ...{ inception: "2019-05-06", lastNetAssets: "900000000", averageNetAssets: "900000000" },
  }));

function sound(preset: string, securities: { code: string }[], rest: object = {}) {
  const codes = securities.map(({ code }) => code);
  const holdings = [...securities, cash("80"), RESERVE, EXCHANGE_REPO];
  return {
    preset,
    holdings,
    pool: codes,
    theme: codes,
    trades: [],
    previousNetAssets: "1000",
    otherFunds: [],
    ...rest,
  };
}
const ETF = { code: "513030", class: "fund", value: "900", market: "domestic", fundType: "etf", lockedUp: false };

describe("a sound fund with ordinary facts", () => {
  test.each([
    sound("abc-fof", funds("bond", "bond", "bond", "bond", "equity")),
    sound("cmb-fof", funds("equity", "equity", "equity", "equity", "bond")),
    sound("icbc-hybrid", stocks(10)),
    sound("boc-hybrid", stocks(10)),
    sound("cmb-qdii", [ETF], { targetEtf: ETF.code, pool: [] }),
  ])("neither fails nor is unknown under $preset", (request) => {
    const results = preview(request);
    expect(results.filter(({ outcome }) => outcome === "fail" || outcome === "unknown")).toEqual([]);
    expect(results.map(({ outcome }) => outcome)).toEqual(expect.arrayContaining(["pass", "manual"]));
  });
});

describe("the presets", () => {
  const hybrid = (rest: object) => outcomes(sound("boc-hybrid", stocks(10), rest));

  test("add a company's shares and bonds, and pass exactly 10%", () => {
    const bond = (value: string) => ({ code: "B1", class: "bond", value, bondType: "credit", issuer: "公司0" });
    expect(hybrid({ holdings: [...stocks(1), bond("10.00")] })["boc-hybrid/7"]).toBe("pass");
    expect(hybrid({ holdings: [...stocks(1), bond("10.01")] })["boc-hybrid/7"]).toBe("fail");
  });

  test("take futures' margin off cash, and bind the futures' limits only while some are held", () => {
    const future = { code: "IF2603", class: "future", value: "60", underlying: "index", margin: "30.01" };
    expect(hybrid({})).toMatchObject({ "boc-hybrid/6": "pass", "boc-hybrid/22": "idle" });
    const holding = hybrid({ holdings: [...stocks(10), cash("80"), future] });
    expect(holding).toMatchObject({ "boc-hybrid/6": "fail", "boc-hybrid/20": "pass", "boc-hybrid/22": "fail" });
  });

  test("add up the manager's other funds, index funds apart, and cannot pass without them", () => {
    const holdings = [{ ...stocks(1)[0], quantity: "991" }];
    const outcome = (otherFunds?: object[]) => hybrid({ otherFunds })["boc-hybrid/8"];
    const tracker = { holdings, traits: ["index-tracking"] };
    expect([outcome([{ holdings }]), outcome([tracker]), outcome()]).toEqual(["fail", "pass", "unknown"]);
  });

  test("ask for consent to a related party's securities only when they are traded", () => {
    const outcome = (...trades: object[]) => hybrid({ relatedParties: ["公司0"], trades })["boc-hybrid/33"];
    const buy = (custodianConsent?: boolean) => ({ ...stocks(1)[0], action: "buy", custodianConsent });
    expect([outcome(), outcome(buy(true)), outcome(buy(false)), outcome(buy())]).toEqual([
      "pass",
      "pass",
      "fail",
      "unknown",
    ]);
  });

  test("put a banned asset out of scope, and leave an unexplained line unknown", () => {
    const outcome = (assetType?: string) => hybrid({ holdings: [{ ...RESERVE, assetType }] })["boc-hybrid/1"];
    expect([outcome("reserve"), outcome("real-estate"), outcome()]).toEqual(["pass", "fail", "unknown"]);
  });

  test("choose the annex's trigger by the fund's pledge pool", () => {
    const holdings = [
      { code: "R1", class: "repo", value: "85", venue: "exchange" },
      { code: "B1", class: "bond", value: "100" },
    ];
    const triggers = (rateBondsInPledgePool: string) => {
      const found = outcomes({ preset: "cmb-fof", holdings, fundFacts: { rateBondsInPledgePool } });
      return [found["cmb-fof/68"], found["cmb-fof/69"]];
    };
    expect([triggers("0.8"), triggers("0.81")]).toEqual([
      ["fail", "idle"],
      ["idle", "pass"],
    ]);
  });
});

test("a floating rate shortens a money-market fund's average term, and not its average life", () => {
  const limits = numbered("money", [
    [1, "", AVERAGE_TERM_CAP],
    [2, "", AVERAGE_LIFE_CAP],
  ]);
  const floater = { code: "B1", class: "bond", value: "700", maturity: "2027-03-02", resetDate: "2026-06-02" };
  expect(preview({ limits, holdings: [floater, cash("300")] })).toMatchObject([
    { outcome: "pass", groups: [{ figure: expect.stringMatching(/^64\.40*$/) }] },
    { outcome: "fail", groups: [{ figure: expect.stringMatching(/^255\.50*$/) }] },
  ]);
});

test("facts may be given by code, and a missing one is named", () => {
  const request = { preset: "abc-fof", holdings: [{ code: "F1", class: "fund", value: "160", fundType: null }] };
  const moneyCap = (facts: object) => preview({ ...request, facts }).find(({ id }) => id === "abc-fof/4");
  expect(moneyCap({})).toMatchObject({ outcome: "unknown", missing: [{ what: "fundType", of: ["F1"] }] });
  expect(moneyCap({ f1: { fundType: ["money"] } })?.outcome).toBe("fail");
});

test.each([
  [{ preset: undefined }, "preset", "PREVIEW_NEEDS_LIMITS"],
  [{ holdings: [{ ...cash("1"), fundtype: "bond" }] }, "holdings.0.fundtype", "UNKNOWN_FIELD"],
  [{ holdings: [{ ...cash("1"), fundType: "bonds" }] }, "holdings.0.fundType.0", "NOT_ONE_OF"],
  [{ holdings: [{ ...cash("1"), maturity: "2026-02-30" }] }, "holdings.0.maturity", "NOT_A_DATE"],
  [{ holdings: Array(MAX_PREVIEW_LINES + 1).fill(cash("1")) }, "holdings", "TOO_MANY"],
])("bad input is refused at its field: %#", (changes, field, code) => {
  expect(attempt(() => preview({ preset: "abc-fof", holdings: [], ...changes }))).toMatchObject({
    refusal: { details: { fields: [{ field, code }] } },
  });
});
