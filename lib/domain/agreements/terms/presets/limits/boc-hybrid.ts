import * as common from "./common-rules";
import * as conduct from "./conduct-rules";
import * as futures from "./futures-rules";
import { held, manual, numbered, oneOf } from "./rule";

const { FIXED_INCOME, INDEX_FUNDS_APART, SHARES } = common;

const SCOPE = common.investmentScope(
  held([...SHARES, ...FIXED_INCOME]),
  held("future", oneOf("underlying", "index", "treasury")),
  held("option", oneOf("underlying", "stock")),
);

export const BOC_HYBRID_LIMITS = numbered("boc-hybrid", [
  [1, "三（一）1", SCOPE],
  [2, "三（一）1", common.fromThePool(...SHARES, "bond")],
  [3, "三（一）2（1）", common.stockRange("0.6", "0.95")],
  [4, "三（一）2（1）", { ...common.STOCK_CONNECT_CAP, min: "0" }],
  [5, "三（一）2（1）", common.themeFloor(...SHARES)],
  [6, "三（一）2（2）", common.cashFloor("future", "option")],
  [7, "三（一）2（3）", common.ONE_COMPANY_CAP],
  [8, "三（一）2（4）", common.pooledSecurityCap("manager-here", INDEX_FUNDS_APART)],
  [9, "三（一）2（4）", common.pooledFloatCap("open-ended", "manager-here", INDEX_FUNDS_APART)],
  [10, "三（一）2（4）", common.pooledFloatCap("portfolios", "manager-here", INDEX_FUNDS_APART)],
  [11, "三（一）2（5）", common.ONE_ORIGINATOR_CAP],
  [12, "三（一）2（6）", common.ABS_CAP],
  [13, "三（一）2（7）", common.ONE_TRANCHE_CAP],
  [14, "三（一）2（8）", common.pooledOriginatorCap("manager-here")],
  [15, "三（一）2（9）", common.ABS_RATING_FLOOR],
  [16, "三（一）2（10）", common.BID_AMOUNT_CAP],
  [17, "三（一）2（10）", common.BID_QUANTITY_CAP],
  [18, "三（一）2（11）", common.REPO_TERM_CAP],
  [19, "三（一）2（11）", common.REPO_NOT_EXTENDED],
  [20, "三（一）2（12）1）", futures.longFuturesCap("index", "0.1")],
  [21, "三（一）2（12）1）", futures.longFuturesCap("treasury", "0.15")],
  [22, "三（一）2（12）2）", futures.longExposureCap(["index", "treasury"], [...SHARES, "bond", "abs"])],
  [23, "三（一）2（12）3）", futures.shortFuturesCap("index", "0.2")],
  [24, "三（一）2（12）3）", futures.shortFuturesCap("treasury", "0.3")],
  [25, "三（一）2（12）4）", futures.netStockRange("0.6", "0.95", SHARES)],
  [26, "三（一）2（12）5）", futures.futuresTurnoverCap("index", "0.2")],
  [27, "三（一）2（12）5）", futures.futuresTurnoverCap("treasury", "0.3")],
  [28, "三（一）2（13）", common.LEVERAGE_CAP],
  [29, "三（一）2（14）", common.ILLIQUID_CAP],
  [30, "三（一）2（15）", common.REPO_COLLATERAL_IN_SCOPE],
  [31, "三（一）2（16）", common.RECEIPTS_AS_STOCKS],
  [32, "三（一）2（17）", conduct.OTHER_LIMITS],
  [33, "三（一）2 末段", common.RELATED_DEAL_CONSENT],
  [34, "十五（一）", manual("双方均没有《基金法》第二十条、第三十八条所禁止的行为。")],
  [35, "十五（二）", manual("基金财产未用于《基金法》第七十三条所禁止的投资或活动。")],
  [36, "十五（三）", conduct.NO_UNINSTRUCTED_USE],
  [37, "十五（四）", conduct.NO_SHARED_STAFF],
  [38, "十五（五）", conduct.NO_OTHER_MISCONDUCT],
]);
