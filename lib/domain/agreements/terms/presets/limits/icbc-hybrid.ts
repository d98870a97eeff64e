import * as common from "./common-rules";
import * as conduct from "./conduct-rules";
import * as futures from "./futures-rules";
import { forbid, held, manual, numbered, oneOf, ratio, share } from "./rule";

const SCOPE = common.investmentScope(
  held("stock", oneOf("market", "domestic")),
  held(["bond", "abs", "repo", "reverse-repo", "deposit", "cash", "warrant"]),
  held("future", oneOf("underlying", "index")),
);

const WARRANTS = [held("warrant")];
const POOLED_WARRANT_CAP = share(WARRANTS, "issue-size", {
  measure: "quantity",
  per: "security",
  max: "0.1",
  pooled: { scope: "manager-here", among: "funds", exempt: [] },
});
const WARRANT_PURCHASES_CAP = ratio([held("warrant", oneOf("action", "buy"))], "previous-net-assets", {
  max: "0.005",
  onTrades: true,
});
const INTERBANK_REPO_CAP = share([held("repo", oneOf("venue", "interbank"))], "net-assets", {
  max: "0.4",
  note: "协议未区分方向，此处只计正回购。",
});
const ONE_SME_BOND_CAP = share([held("bond", oneOf("bondType", "sme-private"))], "net-assets", {
  per: "security",
  max: "0.1",
});

export const ICBC_HYBRID_LIMITS = numbered("icbc-hybrid", [
  [1, "三（一）1", { ...SCOPE, note: "协议未列入同业存单、存托凭证和港股通股票。" }],
  [2, "三（一）2（1）", common.fromThePool(...common.SHARES)],
  [3, "三（一）2（2）1）", common.stockRange("0", "0.95", ["stock"])],
  [4, "三（一）2（2）1）", common.themeFloor(...common.SHARES, "warrant", "bond", "abs")],
  [5, "三（一）2（2）2）", common.cashFloor("future")],
  [6, "三（一）2（2）3）", common.ONE_COMPANY_CAP],
  [7, "三（一）2（2）4）", common.pooledSecurityCap("manager-here")],
  [8, "三（一）2（2）5）", common.pooledFloatCap("open-ended", "manager-here")],
  [9, "三（一）2（2）6）", common.pooledFloatCap("portfolios", "manager-here")],
  [10, "三（一）2（2）7）", share(WARRANTS, "net-assets", { max: "0.03" })],
  [11, "三（一）2（2）8）", POOLED_WARRANT_CAP],
  [12, "三（一）2（2）9）", WARRANT_PURCHASES_CAP],
  [13, "三（一）2（2）10）", common.ONE_ORIGINATOR_CAP],
  [14, "三（一）2（2）11）", common.ABS_CAP],
  [15, "三（一）2（2）12）", common.ONE_TRANCHE_CAP],
  [16, "三（一）2（2）13）", common.pooledOriginatorCap("manager-here")],
  [17, "三（一）2（2）14）", common.ABS_RATING_FLOOR],
  [18, "三（一）2（2）15）", common.BID_AMOUNT_CAP],
  [19, "三（一）2（2）15）", common.BID_QUANTITY_CAP],
  [20, "三（一）2（2）16）", INTERBANK_REPO_CAP],
  [21, "三（一）2（2）17）①", futures.longFuturesCap("index", "0.1")],
  [22, "三（一）2（2）17）②", futures.longExposureCap(["index"], ["stock", "bond", "warrant", "abs"])],
  [23, "三（一）2（2）17）③", futures.shortFuturesCap("index", "0.2")],
  [24, "三（一）2（2）17）④", futures.netStockRange("0", "0.95", ["stock"])],
  [25, "三（一）2（2）17）⑤", futures.futuresTurnoverCap("index", "0.2")],
  [26, "三（一）2（2）18）", common.LEVERAGE_CAP],
  [27, "三（一）2（2）19）", common.ILLIQUID_CAP],
  [28, "三（一）2（2）20）", common.REPO_COLLATERAL_IN_SCOPE],
  [29, "三（一）2（2）21）", ONE_SME_BOND_CAP],
  [30, "三（一）3（1）、十五（十）（1）", conduct.NO_UNDERWRITING],
  [31, "三（一）3（2）、十五（十）（2）", conduct.NO_LENDING],
  [32, "三（一）3（3）、十五（十）（3）", conduct.NO_UNLIMITED_LIABILITY],
  [33, "三（一）3（4）、十五（十）（4）", forbid([held("fund")], { beforePayment: ["FUND_PURCHASE"] })],
  [34, "三（一）3（5）、十五（十）（5）", conduct.NO_CAPITAL_TO_EITHER_SIDE],
  [35, "三（一）4", common.RELATED_DEAL_CONSENT],
  [36, "三（一）5（1）", common.LISTED_COUNTERPARTIES],
  [37, "三（一）5（2）", common.LISTED_SETTLEMENT],
  [38, "三（一）6", { ...common.LISTED_BANKS, note: "协议允许存入核心银行以外的银行，其信用损失先由管理人承担。" }],
  [39, "十五（一）", conduct.NO_MIXING],
  [40, "十五（二）", conduct.NO_UNFAIRNESS],
  [41, "十五（三）", conduct.NO_GAIN_FOR_OTHERS],
  [42, "十五（四）", conduct.NO_PROMISED_RETURN],
  [43, "十五（五）", conduct.NO_LEAKS],
  [44, "十五（六）", conduct.NO_IMPROPER_INSTRUCTIONS],
  [45, "十五（七）", manual("托管人未拖延或拒绝执行有效的指令。")],
  [46, "十五（八）", manual("双方的行政和财务彼此独立，高级管理人员没有相互兼职。")],
  [47, "十五（九）", conduct.NO_UNINSTRUCTED_USE],
  [53, "十五（十）（6）", conduct.NO_IMPROPER_TRADING],
  [54, "十五（十）（7）", conduct.NO_OTHER_BANNED_USE],
  [55, "十五（十一）", conduct.NO_OTHER_MISCONDUCT],
]);
