import type { Condition, Cure, Match } from "@/lib/domain/agreements/limits/limit";
import * as common from "./common-rules";
import * as conduct from "./conduct-rules";
import * as fof from "./fund-of-funds-rules";
import {
  anything,
  atLeast,
  atMost,
  demand,
  forbid,
  held,
  is,
  manual,
  NO_CURE,
  NO_NEW_PURCHASES,
  numbered,
  oneOf,
  ratio,
  type RatioOptions,
  type Rule,
  share,
} from "./rule";

const { INDEX_FUNDS_APART, SHARES } = common;
const HYBRID = oneOf("fundType", "hybrid");

const EQUITY_RANGE = share(
  [held(SHARES), fof.fundsOfType("equity"), held("fund", HYBRID, is("equityHybrid"))],
  "total-assets",
  { min: "0.65", max: "0.8", beforePayment: ["FUND_PURCHASE", "IPO"] },
);
const EQUITY_HYBRIDS: Rule = {
  kind: "define",
  of: [
    held("fund", HYBRID, atLeast("contractStockFloor", "0.6")),
    held("fund", HYBRID, atLeast("reportedStockShare", "0.6")),
  ],
  countsAs: "equityHybrid",
};
const UNLISTED_LOCKED_FUNDS_CAP: Rule = {
  ...fof.LOCKED_FUNDS_CAP,
  of: [held("fund", is("lockedUp"), is("listed", false))],
  cure: NO_NEW_PURCHASES,
};

const cure: Cure = { kind: "working-days", days: 10, fromNotice: true };
const FIXED_DEPOSITS_CAP = ratio([held("deposit", is("breakable", false))], "net-assets", {
  max: "0.3",
  cure,
  anyCause: true,
  beforePayment: ["DEPOSIT"],
});
const oneBankCap = (licensed: boolean, max: string): Rule =>
  ratio([held(["deposit", "ncd"], is("custodyLicence", licensed))], "net-assets", {
    per: "bank",
    max,
    cure,
    anyCause: true,
    beforePayment: ["DEPOSIT", "INTERBANK"],
    note: "分支行并入总行；托管账户的余额不计入。",
  });

/** Once its lock-up is over, a placed share is a share like any other. */
const restricted = (...when: Condition[]): Match[] => [held(SHARES, is("lockedUp"), ...when)];
const PLACED = is("privatePlacement");
const PLACEMENTS_REGISTERED = demand(
  restricted(PLACED),
  [anything(oneOf("depository", "CSDC", "CCDC", "SHCH"), oneOf("venue", "exchange", "interbank"))],
  { beforePayment: ["IPO"] },
);

/* The clearing annex's signs of risk in exchange repo. They concern only a fund that has some. */
const EXCHANGE_REPO = [held("repo", oneOf("venue", "exchange"))];
const TRIGGER: RatioOptions = {
  cure: NO_CURE,
  forDays: 5,
  onlyIfHolds: EXCHANGE_REPO,
  note: "这是结算附件的风险指标，触及后托管人可采取附件所列措施。附件未写明的计算口径为假定。",
};
const repoUseTrigger = (max: string, when: Condition): Rule =>
  ratio(EXCHANGE_REPO, "bond-assets", { ...TRIGGER, max, onlyIf: [when] });
const PLEDGED_BOND_TRIGGER = ratio([held("bond", is("inPledgePool"), oneOf("rating", "AA+", "AA"))], "issue-size", {
  ...TRIGGER,
  measure: "quantity",
  per: "security",
  max: "0.1",
});
const pledgedIssuerTrigger = (max: string, when: Condition): Rule =>
  ratio([held("bond", is("inPledgePool"), oneOf("bondType", "credit", "convertible", "sme-private"))], "pledge-pool", {
    ...TRIGGER,
    per: "issuer",
    max,
    onlyIf: [when],
  });

export const CMB_FOF_LIMITS = numbered("cmb-fof", [
  [1, "三（一）1", { ...fof.FOF_SCOPE, note: "次级债限于公开发行的，须人工留意。" }],
  [2, "三（一）2（1）", fof.FUNDS_FLOOR],
  [3, "三（一）2（1）", fof.fundTypeCap("0.15", "money")],
  [4, "三（一）2（1）", fof.fundTypeCap("0.1", "commodity")],
  [5, "三（一）2（1）", fof.fundTypeCap("0.2", "qdii", "hk-recognised")],
  [6, "三（一）2（2）", { ...fof.riskAssetsCap("0.8"), note: "协议未写分母，此处按基金总资产计。" }],
  [7, "三（一）2（2）", EQUITY_RANGE],
  [8, "三（一）2（2）", EQUITY_HYBRIDS],
  [9, "三（一）2（3）", common.STOCK_CONNECT_CAP],
  [10, "三（一）2（4）", common.cashFloor()],
  [11, "三（一）2（5）", fof.ONE_FUND_CAP],
  [12, "三（一）2（5）", fof.NO_FUNDS_OF_FUNDS],
  [13, "三（一）2（6）", fof.pooledFundCap("fofs", "manager-all")],
  [14, "三（一）2（7）、三（一）3（6）", fof.NO_COMPLEX_FUNDS],
  [15, "三（一）2（8）1）", fof.INDEX_FUND_AGE],
  [16, "三（一）2（8）1）", fof.INDEX_FUND_SIZE],
  [17, "三（一）2（8）2）", fof.OTHER_FUND_AGE],
  [18, "三（一）2（8）2）", fof.OTHER_FUND_SIZE],
  [19, "三（一）2（8）3）", fof.HELD_FUNDS_SOUND],
  [20, "三（一）2（8）4）", fof.HELD_FUNDS_MANAGERS_CLEAN],
  [21, "三（一）2（9）", UNLISTED_LOCKED_FUNDS_CAP],
  [22, "三（一）2（10）", common.ONE_COMPANY_CAP],
  [23, "三（一）2（11）", common.pooledSecurityCap("manager-all")],
  [24, "三（一）2（12）", common.pooledFloatCap("open-ended", "manager-all", INDEX_FUNDS_APART)],
  [25, "三（一）2（12）", common.pooledFloatCap("portfolios", "manager-all", INDEX_FUNDS_APART)],
  [26, "三（一）2（13）", common.ONE_ORIGINATOR_CAP],
  [27, "三（一）2（14）", common.ABS_CAP],
  [28, "三（一）2（15）", common.ONE_TRANCHE_CAP],
  [29, "三（一）2（16）", common.pooledOriginatorCap("manager-all")],
  [30, "三（一）2（17）", common.ABS_RATING_FLOOR],
  [31, "三（一）2（18）", common.BID_AMOUNT_CAP],
  [32, "三（一）2（18）", common.BID_QUANTITY_CAP],
  [33, "三（一）2（19）", common.LEVERAGE_CAP],
  [34, "三（一）2（20）", common.ILLIQUID_CAP],
  [35, "三（一）2（21）", common.REPO_COLLATERAL_IN_SCOPE],
  [36, "三（一）2（22）", common.RECEIPTS_AS_STOCKS],
  [37, "三（一）2（23）", conduct.OTHER_LIMITS],
  [38, "三（一）3（1）", conduct.NO_UNDERWRITING],
  [39, "三（一）3（2）", conduct.NO_LENDING],
  [40, "三（一）3（3）", conduct.NO_UNLIMITED_LIABILITY],
  [41, "三（一）3（4）", conduct.NO_CAPITAL_TO_EITHER_SIDE],
  [42, "三（一）3（5）", conduct.NO_IMPROPER_TRADING],
  [44, "三（一）3（7）", conduct.NO_OTHER_BANNED_USE],
  [45, "三（一）4", common.RELATED_DEAL_CONSENT],
  [46, "三（二）", { ...common.LISTED_BANKS, cure }],
  [47, "三（二）1", FIXED_DEPOSITS_CAP],
  [48, "三（二）1", oneBankCap(true, "0.2")],
  [49, "三（二）1", oneBankCap(false, "0.05")],
  [50, "三（三）1（7）", manual("存款凭证未被质押、转让或背书。")],
  [51, "三（四）", common.LISTED_COUNTERPARTIES],
  [52, "三（四）", common.LISTED_SETTLEMENT],
  [53, "三（五）1", PLACEMENTS_REGISTERED],
  [54, "三（五）1", forbid(restricted(PLACED, is("approved", false)), { beforePayment: ["IPO"] })],
  [55, "三（五）1", forbid(restricted(is("lockUpStated", false)), { beforePayment: ["IPO"] })],
  [56, "三（五）2", manual("首笔流通受限证券指令的两个工作日前，已收到经董事会批准的制度、额度和比例。")],
  [57, "三（五）3", manual("每笔流通受限证券的资料，均在指令的两个工作日前收到。")],
  [58, "十五（一）", conduct.NO_MIXING],
  [59, "十五（二）", conduct.NO_UNFAIRNESS],
  [60, "十五（三）", conduct.NO_GAIN_FOR_OTHERS],
  [61, "十五（四）", conduct.NO_PROMISED_RETURN],
  [62, "十五（五）", conduct.NO_LEAKS],
  [63, "十五（六）", conduct.NO_IMPROPER_INSTRUCTIONS],
  [64, "十五（七）", conduct.SIDES_INDEPENDENT],
  [65, "十五（八）", conduct.NO_UNINSTRUCTED_USE],
  [66, "十五（九）", conduct.NO_OTHER_MISCONDUCT],
  [67, "附件第十九条", manual("管理人及其产品未协助发行人以其自己发行的信用债做回购融资。")],
  [68, "附件第二十三条（一）", repoUseTrigger("0.8", atMost("rateBondsInPledgePool", "0.8"))],
  [69, "附件第二十三条（一）", repoUseTrigger("0.9", atLeast("rateBondsInPledgePool", "0.80000001"))],
  [70, "附件第二十三条（二）", PLEDGED_BOND_TRIGGER],
  [71, "附件第二十三条（三）", pledgedIssuerTrigger("0.5", atMost("lastMonthRepoBalance", "199999999.99"))],
  [72, "附件第二十三条（三）", pledgedIssuerTrigger("0.3", atLeast("lastMonthRepoBalance", "200000000"))],
  [73, "附件第二十三条（四）", manual("各自然月均未发生资金交收违约。")],
  [74, "附件第二十三条（五）", manual("各自然月质押券欠库均不超过一天。")],
  [75, "附件第二十三条（六）", manual("回购业务没有托管人认为风险较高的其他情形。")],
  [76, "附件第二十四条", manual("回购监管指标如有超标，均已在五个工作日内调整到位。")],
]);
