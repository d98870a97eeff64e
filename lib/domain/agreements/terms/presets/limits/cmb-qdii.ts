import type { Match, RatioLimit } from "@/lib/domain/agreements/limits/limit";
import type { AssetClass } from "@/lib/domain/agreements/limits/vocabulary";
import * as common from "./common-rules";
import * as conduct from "./conduct-rules";
import {
  anything,
  demand,
  forbid,
  held,
  is,
  manual,
  noneOf,
  numbered,
  oneOf,
  ratio,
  type RatioOptions,
  type Rule,
  share,
  USUAL_CURE,
} from "./rule";

const { FIXED_INCOME, OFF_EXCHANGE, SHARES } = common;
const cure = USUAL_CURE;
const DERIVATIVES: AssetClass[] = ["future", "option", "otc-derivative"];
const OVERSEAS = oneOf("market", "overseas");
const TARGET_ETF = held(["fund", "purchase-in-transit"], is("targetEtf"));
const LOANS = held("securities-loan");
const REPOS = held("repo", OFF_EXCHANGE);

/** This agreement gives a portfolio ratio 30 working days, whatever the cause. */
function cap(of: Match, max: string, options: RatioOptions = {}, base: RatioLimit["base"] = "net-assets"): Rule {
  return share([of], base, { max, cure: { kind: "working-days", days: 30 }, anyCause: true, ...options });
}
const banned = (of: Match): Rule<"forbid"> => forbid([of], { cure });
const noAsset = (type: string): Rule => banned(held("other", oneOf("assetType", type)));
const noOverseasFund = (type: string): Rule => ({
  ...banned(held("fund", OVERSEAS, oneOf("fundType", type))),
  beforePayment: ["FUND_PURCHASE"],
});
const ratedParty = (of: Match): Rule<"require"> =>
  demand([of], [anything(is("chineseBank")), anything(is("ratedByAcceptedAgency"))], { cure });
const collateralFloor = (of: Match): Rule =>
  ratio([of], "deal-value", { measure: "collateral", per: "trade", min: "1.02", anyCause: true });

const SCOPE = common.investmentScope(
  TARGET_ETF,
  held(["fund", "stock", ...DERIVATIVES], is("inPool")),
  held([...FIXED_INCOME, "purchase-in-transit", "borrowing", "securities-loan"]),
);
const POOL: Rule = {
  ...common.fromThePool(...SHARES, "bond", "abs", "fund", "future", "option"),
  must: [anything(is("inPool")), TARGET_ETF],
};
const TARGET_ETF_FLOOR = share([TARGET_ETF], "net-assets", {
  min: "0.9",
  note: "目标 ETF 暂停申赎、停牌或延迟交收时，协议改为在合理期限内调整。",
});

const beforeDeposit: RatioOptions = { beforePayment: ["DEPOSIT"] };
const beforePurchase: RatioOptions = { beforePayment: ["FUND_PURCHASE"] };
const OVERSEAS_DEPOSITS = held("deposit", OVERSEAS);
const OVERSEAS_BANK_RATED: Rule = {
  ...ratedParty(OVERSEAS_DEPOSITS),
  cure: { kind: "working-days", days: 30 },
  anyCause: true,
  beforePayment: ["DEPOSIT"],
};
const DOMESTIC_BANK_LICENSED = demand(
  [held("deposit", oneOf("market", "domestic"))],
  [anything(oneOf("licences", "custody", "distribution", "qfii-custody"))],
  { cure, beforePayment: ["DEPOSIT"] },
);

const NO_MEMORANDUM = anything(is("mouMarket", false));
const OVERSEAS_FUNDS = held("fund", OVERSEAS);
const POOLED_OVERSEAS_FUND: RatioOptions = {
  ...beforePurchase,
  measure: "quantity",
  per: "fund",
  pooled: { scope: "manager-all", among: "funds", exempt: [] },
};
const LOAN_COLLATERAL = demand([LOANS], [anything(noneOf("collateralType", "other"))], { cure });
const LISTED_COUNTERPARTIES: Rule = {
  ...common.LISTED_COUNTERPARTIES,
  of: [held(["otc-derivative", "securities-loan"]), held(["repo", "reverse-repo"], OFF_EXCHANGE)],
  cure,
};
const outCap = (flag: "onLoan" | "soldUnderRepo", deals: Match): Rule =>
  cap(anything(is(flag)), "0.5", { onlyIfHolds: [deals] }, "total-assets-less-collateral");

const BANS = "三（一）2 禁止行为";
const RATIOS = "三（一）2 投资组合限制";
const DERIVED = "三（一）2 金融衍生品投资";
const ABROAD = "三（一）2 关于投资境外基金的限制";
const LENDING = "三（一）2 证券借贷";
const REPO = "三（一）2 正回购、逆回购";

export const CMB_QDII_LIMITS = numbered("cmb-qdii", [
  [1, "三（一）1", POOL],
  [2, "三（一）1", SCOPE],
  [3, "三（一）1", TARGET_ETF_FLOOR],
  [4, "三（一）1", { ...common.cashFloor(), cure }],
  [5, `${BANS}（1）`, conduct.NO_UNDERWRITING],
  [6, `${BANS}（2）`, conduct.NO_LENDING],
  [7, `${BANS}（3）`, conduct.NO_UNLIMITED_LIABILITY],
  [8, `${BANS}（4）`, noAsset("real-estate")],
  [9, `${BANS}（5）`, noAsset("mortgage")],
  [10, `${BANS}（6）`, noAsset("precious-metal")],
  [11, `${BANS}（7）`, noAsset("commodity")],
  [12, `${BANS}（8）`, manual("借入现金仅为应付赎回、交收等临时需要。")],
  [13, `${BANS}（9）`, manual("除金融衍生品外，未以融资方式买入证券。")],
  [14, `${BANS}（10）`, banned(held([...SHARES, "bond", "fund"], oneOf("side", "short")))],
  [15, `${BANS}（11）`, manual("买入证券不以控制或影响发行人为目的。")],
  [16, `${BANS}（12）、金融衍生品投资（6）`, banned(held(DERIVATIVES, oneOf("underlying", "commodity")))],
  [17, `${BANS}（13）`, conduct.NO_CAPITAL_TO_EITHER_SIDE],
  [18, `${BANS}（14）`, conduct.NO_IMPROPER_TRADING],
  [19, `${BANS}（15）`, conduct.NO_OTHER_BANNED_USE],
  [
    20,
    `${RATIOS}（1）`,
    cap(OVERSEAS_DEPOSITS, "0.2", { ...beforeDeposit, per: "bank", note: "假定本项只管境外存款。" }),
  ],
  [21, `${RATIOS}（1）`, OVERSEAS_BANK_RATED],
  [22, `${RATIOS}（2）`, cap(NO_MEMORANDUM, "0.1")],
  [23, `${RATIOS}（2）`, cap(NO_MEMORANDUM, "0.03", { per: "country" })],
  [24, `${RATIOS}（3）`, cap(anything(is("illiquid")), "0.1")],
  [25, `${RATIOS}（4）`, cap(held("fund", OVERSEAS, noneOf("fundType", "money")), "0.1", beforePurchase)],
  [26, `${RATIOS}（5）`, cap(OVERSEAS_FUNDS, "0.2", POOLED_OVERSEAS_FUND, "issue-size")],
  [27, `${RATIOS}（6）`, cap(held("borrowing"), "0.1")],
  [28, `${RATIOS}（7）`, conduct.OTHER_LIMITS],
  [29, DERIVED, manual("衍生品仅用于避险或有效管理，未用于投机或放大交易。")],
  [30, `${DERIVED}（1）`, cap(held(DERIVATIVES), "1", { measure: "exposure" })],
  [31, `${DERIVED}（2）`, cap(held(DERIVATIVES), "0.1", { measure: "margin", beforePayment: ["COLLATERAL"] })],
  [32, `${DERIVED}（3）1）`, ratedParty(held("otc-derivative"))],
  [33, `${DERIVED}（3）2）`, manual("场外衍生品的对手方每个工作日估值，基金可随时按公允价值了结。")],
  [34, `${DERIVED}（3）3）`, cap(held("otc-derivative"), "0.2", { per: "counterparty" })],
  [35, `${DERIVED}（4）`, manual("管理人申请募集时已报送衍生品的风险管理流程和策略。")],
  [36, `${DERIVED}（5）`, manual("衍生品头寸和风险的年报，管理人已按期（年后 60 个工作日）报送监管。")],
  [38, `${ABROAD}（1）`, cap(OVERSEAS_FUNDS, "0.2", { ...beforePurchase, per: "fund", note: "伞型基金按一只计。" })],
  [39, `${ABROAD}（2）1）`, noOverseasFund("fof")],
  [40, `${ABROAD}（2）2）`, noOverseasFund("feeder")],
  [41, `${ABROAD}（2）3）`, noOverseasFund("umbrella-of-funds")],
  [42, `${LENDING}（1）`, ratedParty(LOANS)],
  [43, `${LENDING}（2）`, collateralFloor(LOANS)],
  [44, `${LENDING}（3）`, manual("借券方已转付出借期间的全部收益；其违约时基金有权留置或处置担保物。")],
  [45, `${LENDING}（4）`, LOAN_COLLATERAL],
  [46, `${LENDING}（5）`, manual("基金可随时终止出借并收回证券。")],
  [47, `${LENDING}（6）`, manual("证券借贷如有损失，管理人已承担相应责任。")],
  [48, `${REPO}（1）`, ratedParty(REPOS)],
  [49, `${REPO}（2）`, collateralFloor(REPOS)],
  [50, `${REPO}（3）`, manual("正回购的买方已转付期间的全部收益。")],
  [51, `${REPO}（4）`, collateralFloor(held("reverse-repo", OFF_EXCHANGE))],
  [52, `${REPO}（5）`, manual("回购交易如有损失，管理人已承担相应责任。")],
  [53, `${REPO}（5）之后`, outCap("onLoan", LOANS)],
  [54, `${REPO}（5）之后`, outCap("soldUnderRepo", held("repo"))],
  [55, "三（一）3", LISTED_COUNTERPARTIES],
  [56, "三（一）4", { ...common.LISTED_BANKS, cure }],
  [57, "三（一）4（1）", DOMESTIC_BANK_LICENSED],
  [58, "三（一）4（2）", cap(held("deposit"), "0.3", beforeDeposit)],
  [59, "三（一）4（2）", cap(held("deposit", is("custodyLicence")), "0.3", { ...beforeDeposit, per: "bank" })],
  [60, "十六（一）", manual("双方均没有《基金法》第二十一条、第三十九条（按协议所引条号）所禁止的行为。")],
  [61, "十六（二）", manual("基金财产未用于《基金法》第七十四条（按协议所引条号）所禁止的投资或活动。")],
  [62, "十六（三）", manual("没有 QDII 业务通知第五条第（二）、（四）项所禁止的行为。")],
  [63, "十六（四）", conduct.NO_UNINSTRUCTED_USE],
  [64, "十六（五）", conduct.NO_SHARED_STAFF],
  [65, "十六（六）", conduct.NO_IMPROPER_INSTRUCTIONS],
  [66, "十六（七）", conduct.NO_OTHER_MISCONDUCT],
]);
