import { describe, expect, test } from "vitest";
import type { Holding } from "@/lib/domain/agreements/limits/fund-day";
import type { Facts as Stated } from "@/lib/domain/agreements/limits/vocabulary";
import { accepting, given, givenDraft, PAYEE, termsOf } from "@/lib/domain/instructions/decide.fixture";
import { SAMPLES } from "@/lib/domain/instructions/definitions/samples.fixture";
import { guidanceOn } from "@/lib/domain/instructions/exceptions/faults";
import type { SentPurchase } from "@/lib/domain/instructions/purchases/portfolio";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import type { Status } from "@/lib/domain/platform/instruction-statuses";
import { explainCheck } from "@/lib/i18n/explain";
import { translate } from "@/lib/i18n/translate";
import type { Facts } from "./all";
import type { Stage } from "./check";
import { checkLimits } from "./limits";
import { isUnchecked } from "./unchecked";

type Known = NonNullable<Facts["portfolio"]>;
type Preset = Parameters<typeof termsOf>[0];

const SOUND: Stated = {
  ...{ fundType: ["bond"], inception: "2020-01-01", averageNetAssets: "900000000", lastNetAssets: "900000000" },
  lockedUp: false,
};
const line = (code: string, kind: Holding["class"], value: string, facts?: Stated): Holding => ({
  ...{ code, name: code, class: kind, quantity: value, value, facts },
});

/** A hundred million yuan: 18% in fund 000001, and 10% in cash. */
function portfolio(stated: Record<string, Stated> = {}, changes: Partial<Known> = {}, more: Holding[] = []): Known {
  const holdings = [line("1002", "cash", "10000000"), line("000001", "fund", "18000000"), ...more];
  return {
    table: { date: "2026-03-02", isAgreed: true, netAssets: "100000000", totalAssets: "100000000", holdings },
    facts: new Map(Object.entries({ "000001": SOUND, "000002": SOUND, ...stated })),
    lists: { pool: new Set(["000001", "000002", "600001", "260001"]), relatedParties: new Set() },
    ...{ purchases: [], exceeded: [], otherFunds: [] },
    words: { zh: (key, values) => translate("zh", key, values), en: (key, values) => translate("en", key, values) },
    ...changes,
  };
}

const typed = (name: keyof typeof SAMPLES, changes: object = {}): object => ({
  payee: undefined,
  ...SAMPLES[name],
  ...changes,
});
const buying = (amount: string, heldFundCode = "000001"): object =>
  typed("fundPurchase", { amount, heldFund: { heldFundCode, heldFundName: "示例基金" } });

function tried(input: object, known: Known, preset: Preset = "abc-fof", stage: Stage = "review"): CheckResult[] {
  return checkLimits(givenDraft(input).among({ ...termsOf(preset), portfolio: known }).facts, stage);
}
const raised = (results: CheckResult[]): string[] =>
  results.flatMap(({ outcome, code, evidence }) => (outcome === "pass" ? [] : `${code} ${evidence.limitId}`));
const said = (results: CheckResult[], code: string, locale: "zh" | "en" = "zh"): string =>
  results.flatMap((result) => (result.code === code ? explainCheck(locale, result) : [])).join(" ");

function sent(input: object, status: Status = "RECEIVED", payDate = "2026-03-03"): SentPurchase {
  return { id: "other", status, payDate, content: givenDraft(input).instruction.content };
}

describe("a code is the same however it is spelt", () => {
  test("in a pool", () => {
    const pooled = (...codes: string[]) =>
      portfolio({}, { lists: { pool: new Set(codes), relatedParties: new Set() } });
    const subscription = typed("ipo", { placement: { ...SAMPLES.ipo.placement, securityCode: "603000" } });
    expect(raised(tried(subscription, pooled("603000.SH")))).toEqual([]);
    expect(raised(tried(subscription, pooled("603001.SH")))).toEqual(["LIMIT_BROKEN abc-fof/1"]);
  });

  test.each(["000003", "000003.OF"])("in a table, among the facts, and typed as %s", (code) => {
    const held = { ...line("000003", "fund", "19900000"), exchange: "OTC" };
    const known = portfolio({ "000003.OF": { ...SOUND, fundType: ["fof"] } }, {}, [held]);
    expect(raised(tried(buying("200000.00", code), known))).toEqual([
      "LIMIT_BROKEN abc-fof/10",
      "LIMIT_ESTIMATED_BEYOND abc-fof/9",
    ]);
  });
});

describe("what a purchase itself breaks", () => {
  const ofFunds = portfolio({ "000002": { ...SOUND, fundType: ["fof"] } });

  test("warns the signer, and stops the review and the release", () => {
    const at = (status: string) => given(status, buying("100.00", "000002")).among({ portfolio: ofFunds });
    expect(at("DRAFT").outcome("maker", "submit")).toBe("PENDING_CHECK");
    expect(at("PENDING_SIGN").when("signer", "sign").warnings).toEqual(["LIMIT_WOULD_BE_BROKEN"]);
    expect(at("PENDING_SIGN").outcome("signer", "sign", accepting("LIMIT_WOULD_BE_BROKEN"))).toBe("RECEIVED");
    expect(at("RECEIVED").outcome("clerk", "review", accepting("LIMIT_BROKEN"))).toBe("unprocessable LIMIT_BROKEN");
    expect(at("REVIEWED").outcome("approver", "release")).toBe("unprocessable LIMIT_BROKEN");
  });

  test.each([
    ["abc-fof", "reject", "拒绝执行"],
    ["cmb-fof", "suspend", "暂缓执行"],
  ] as const)("under %s leads to %s", (preset, suggested, words) => {
    const input = buying("100.00", "000002");
    expect(said(tried(input, ofFunds, preset, "sign"), "LIMIT_WOULD_BE_BROKEN")).toContain(words);
    const breach = guidanceOn(termsOf(preset).terms, tried(input, ofFunds, preset)).at(-1);
    expect(breach).toMatchObject({ fault: "BREACH", suggested, failures: [{ code: "LIMIT_BROKEN" }] });
  });

  test("is said in either language, with the fact that it rests on", () => {
    const results = tried(buying("100.00", "000002"), portfolio({ "000002": { ...SOUND, inception: "2025-06-01" } }));
    expect(said(results, "LIMIT_BROKEN")).toMatch(/^示例基金（000002）不符合协议 三（二）（8）2.“.+”。.*2025-06-01/);
    expect(said(results, "LIMIT_BROKEN", "en")).toMatch(
      /^示例基金 \(000002\) is against clause .+“[ -~]+”.*2025-06-01/,
    );
  });

  test("is not a fault in another holding, and needs no table", () => {
    const held = { ...ofFunds, table: portfolio({}, {}, [line("000002", "fund", "5")]).table };
    expect(raised(tried(buying("100.00"), held))).toEqual([]);
    expect(raised(tried(buying("100.00", "000002"), { ...ofFunds, table: null }))).toEqual(["LIMIT_BROKEN abc-fof/10"]);
  });

  test("is judged of the fund that a switch goes into", () => {
    expect(raised(tried(typed("fundSwitch"), ofFunds))).toEqual(["LIMIT_BROKEN abc-fof/10"]);
    expect(raised(tried(typed("fundSwitch"), portfolio({ "000001": { ...SOUND, fundType: ["fof"] } })))).toEqual([]);
  });

  test("only warns of an interbank trade, whose kind may come from its facts", () => {
    const junk = portfolio({ "260001.IB": { originator: "示例租赁", rating: "BB" } });
    expect(raised(tried(typed("purchase"), junk))).toEqual(["LIMIT_BROKEN_BY_TRADE abc-fof/28"]);
    expect(tried(typed("purchase"), portfolio()).map(({ code }) => code)).toEqual(["LIMITS_NO_KIND"]);
    const long = typed("reverseRepo", { bond: { ...SAMPLES.reverseRepo.bond, maturityDate: "2027-03-04" } });
    expect(raised(tried(long, portfolio()))).toEqual(["LIMIT_BROKEN_BY_TRADE abc-fof/31"]);
  });

  test("includes a bid, of which the allotment is the least", () => {
    const issue = (issueSize: string) => portfolio({ "600001.SH": { issueSize } });
    const bidding = (bid: object) => typed("ipo", { placement: { ...SAMPLES.ipo.placement, ...bid } });
    expect(raised(tried(bidding({ bidAmount: "100000000.00" }), issue("9000000")))).toEqual([]);
    expect(raised(tried(bidding({ bidAmount: "100000000.01" }), issue("9000000")))).toEqual([
      "LIMIT_BROKEN abc-fof/29",
    ]);
    expect(raised(tried(bidding({}), issue("49999")))).toContain("LIMIT_BROKEN abc-fof/30");
    expect(said(tried(bidding({}), issue("9000000")), "LIMITS_LACK_FACTS")).toContain("申报金额、指令中的申报数量");
  });

  test("includes adding to a limit that bars new purchases while it is exceeded", () => {
    const over = portfolio({}, { exceeded: [{ limitId: "abc-fof/34", groupKey: "", date: "2026-03-02" }] });
    const placing = (earlyWithdrawal?: string) =>
      typed("deposit", { deposit: { ...SAMPLES.deposit.deposit, earlyWithdrawal } });
    expect(raised(tried(placing("BARRED"), over))).toEqual(["LIMIT_BROKEN abc-fof/34"]);
    expect(raised(tried(placing("BARRED"), portfolio()))).toEqual([]);
    expect(raised(tried(placing("ALLOWED"), over))).toEqual([]);
    expect(raised(tried(placing(), over))).toEqual([]);
    expect(said(tried(placing(), over), "LIMITS_LACK_FACTS")).toContain("本笔存款的");
    // The shares on the market are free, and these are not.
    const listed = { ...over, facts: new Map([["600001", { lockedUp: false }]]) };
    expect(raised(tried(typed("restricted"), listed))).toEqual(["LIMIT_BROKEN abc-fof/34"]);
  });
});

describe("an estimate", () => {
  const BEYOND = ["LIMIT_ESTIMATED_BEYOND abc-fof/9"];

  test("warns from one fen past the bound, and names its date, figures and clause", () => {
    expect(raised(tried(buying("2000000.00"), portfolio()))).toEqual([]);
    const results = tried(buying("2000000.01"), portfolio());
    expect(results.filter(({ outcome }) => outcome !== "pass")).toMatchObject([{ outcome: "warning" }]);
    expect(said(results, "LIMIT_ESTIMATED_BEYOND")).toMatch(
      /由 18% 变为 20.0001%.+三（二）（5）.+2026-03-02 双方核对一致/,
    );
  });

  test.each([
    ["RECEIVED", "2026-03-03", true],
    ["EXECUTED", "2026-03-03", true],
    ["EXECUTED", "2026-03-02", false],
    ["REJECTED", "2026-03-03", false],
    ["CANCELLED", "2026-03-03", false],
    ["PENDING_SIGN", "2026-03-03", false],
  ] as const)("counts a purchase that is %s for %s: %s", (status, payDate, counts) => {
    const purchases = [sent(buying("1500000.00"), status, payDate)];
    expect(raised(tried(buying("1500000.00"), portfolio({}, { purchases })))).toEqual(counts ? BEYOND : []);
  });

  test("does not count the purchase twice once it is sent", () => {
    const { instruction } = given("RECEIVED", buying("1500000.00"));
    expect(raised(tried(buying("1500000.00"), portfolio({}, { purchases: [instruction] })))).toEqual([]);
  });

  test("is silent on a ratio that the purchase leaves no worse, and during the build-up", () => {
    const over = portfolio({}, {}, [line("000001", "fund", "9000000")]);
    expect(raised(tried(buying("1.00", "000002"), over))).toEqual([]);
    expect(raised(tried(buying("0.01"), over))).toEqual(BEYOND);
    const { terms } = termsOf("abc-fof");
    const young = { ...terms, supervision: { ...terms.supervision, effectiveDate: "2026-01-05" } };
    expect(
      raised(checkLimits(givenDraft(buying("1.00")).among({ terms: young, portfolio: over }).facts, "sign")),
    ).toEqual([]);
  });

  test("takes the money from cash, which a short government bond replaces", () => {
    expect(raised(tried(buying("5000000.01", "000002"), portfolio()))).toEqual(["LIMIT_ESTIMATED_BEYOND abc-fof/8"]);
    const bond = (maturity: string) => portfolio({ "260001": { bondType: "treasury", maturity } });
    const input = typed("purchase", { amount: "6000000.00" });
    expect(raised(tried(input, bond("2027-03-03")))).toEqual([]);
    expect(raised(tried(input, bond("2027-03-04")))).toEqual(["LIMIT_ESTIMATED_BEYOND abc-fof/8"]);
  });

  test("adds up a bank's branches", () => {
    const held = line("D1", "deposit", "4500000", { bank: "中国工商银行股份有限公司" });
    const known = portfolio({ 中国工商银行股份有限公司: { custodyLicence: false } }, {}, [held]);
    const input = typed("deposit", { payee: { ...PAYEE, bankName: "中国工商银行上海分行" } });
    expect(raised(tried(input, known, "cmb-fof"))).toEqual(["LIMIT_ESTIMATED_BEYOND cmb-fof/49"]);
  });

  test("adds the manager's other funds here, and cannot pass without their tables", () => {
    const holding = { ...line("000002", "fund", "179500000"), exchange: "OF" };
    const beside = (holdings: Holding[] | null, traits: "etf-feeder"[] = []) =>
      tried(buying("1000000.00", "000002"), portfolio({}, { otherFunds: [{ traits, holdings }] }));
    expect(raised(beside([holding]))).toEqual(["LIMIT_ESTIMATED_BEYOND abc-fof/11"]);
    expect(raised(beside([holding], ["etf-feeder"]))).toEqual([]);
    expect(said(beside(null), "LIMITS_LACK_FACTS")).toContain("其他基金");
    expect(said(beside([]), "LIMITS_LACK_FACTS")).not.toContain("其他基金");
  });
});

test.each([
  ["LIMITS_LACK_FACTS", buying("1.00", "000009"), portfolio(), "000009 的“基金类型”"],
  ["LIMITS_NO_TABLE", buying("9000000.00"), portfolio({}, { table: null }), "尚未导入估值表"],
  ["LIMITS_NO_DETAILS", typed("fundPurchase", { heldFund: undefined }), portfolio(), "“标的基金”"],
])("%s stops nothing, and is no green tick", (code, input, known, words) => {
  const results = tried(input, known);
  expect(raised(results)).toEqual([]);
  expect(results.filter(isUnchecked).map((result) => result.code)).toContain(code);
  expect(said(results, code)).toContain(words);
});

test("a payment in foreign currency is not estimated", () => {
  const { facts } = givenDraft(buying("9000000.00")).among({ portfolio: portfolio() });
  const instruction = { ...facts.instruction, content: { ...facts.instruction.content, currency: "USD" as const } };
  expect(checkLimits({ ...facts, instruction }, "review").map(({ code }) => code)).toEqual([
    "LIMITS_NO_RATE",
    "LIMITS_MET",
  ]);
});

test("what buys nothing is never tried, whatever the terms list", () => {
  const { terms } = termsOf("abc-fof");
  const beforePayment = ["REDEMPTION", "DIVIDEND", "CUSTODY_FEE", "INTERBANK", "FUND_REDEMPTION"] as const;
  const limits = terms.supervision.limits.map((limit) => ({ ...limit, beforePayment: [...beforePayment] }));
  const around = { terms: { ...terms, supervision: { ...terms.supervision, limits } }, portfolio: portfolio() };
  const { maturityDate: _date, maturityAmount: _amount, ...repo } = SAMPLES.repo.bond;
  const inputs = [
    ...["REDEMPTION", "DIVIDEND", "CUSTODY_FEE"].map((type) => ({ type, amount: "9000000.00" })),
    ...[typed("sale"), typed("redemption"), typed("purchase", { bond: { ...repo, leg: "MATURITY" } })],
  ];
  expect(inputs.flatMap((input) => checkLimits(givenDraft(input).among(around).facts, "review"))).toEqual([]);
});
