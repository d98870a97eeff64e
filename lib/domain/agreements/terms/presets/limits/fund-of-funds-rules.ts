import type { Condition, Match, Pooling } from "@/lib/domain/agreements/limits/limit";
import type { InstructionType } from "@/lib/domain/platform/instruction-types";
import { FIXED_INCOME, investmentScope, SHARES } from "./common-rules";
import {
  anything,
  atLeast,
  demand,
  forbid,
  held,
  is,
  manual,
  noneOf,
  oneOf,
  type Rule,
  share,
  tradingDays,
  USUAL_CURE,
} from "./rule";

/* What a fund of funds (基金中基金) may hold. */

const beforePayment: InstructionType[] = ["FUND_PURCHASE"];
const FUNDS = [held("fund")];
export const fundsOfType = (...types: string[]): Match => held("fund", oneOf("fundType", ...types));

export const FOF_SCOPE = investmentScope(held(["fund", "purchase-in-transit", ...SHARES, ...FIXED_INCOME]));
export const FUNDS_FLOOR = share(FUNDS, "total-assets", { min: "0.8" });

export const fundTypeCap = (max: string, ...types: string[]): Rule<"ratio"> =>
  share([fundsOfType(...types)], "total-assets", { max, beforePayment });

export const riskAssetsCap = (max: string): Rule<"ratio"> =>
  share([held(SHARES), fundsOfType("equity", "hybrid", "commodity")], "total-assets", {
    max,
    beforePayment: ["FUND_PURCHASE", "IPO"],
  });

export const ONE_FUND_CAP = share(FUNDS, "net-assets", {
  per: "fund",
  max: "0.2",
  cure: tradingDays(20),
  beforePayment,
  note: "同一基金的各类份额合并计算。",
});

export const pooledFundCap = (among: Pooling["among"], scope: Pooling["scope"]): Rule<"ratio"> =>
  share(FUNDS, "target-net-assets", {
    per: "fund",
    max: "0.2",
    pooled: { scope, among, exempt: ["etf-feeder"] },
    cure: tradingDays(20),
    beforePayment,
  });

export const NO_FUNDS_OF_FUNDS = forbid([fundsOfType("fof")], { cure: tradingDays(20), beforePayment });
export const NO_COMPLEX_FUNDS = forbid([fundsOfType("complex")], { beforePayment });

export const LOCKED_FUNDS_CAP = share([held("fund", is("lockedUp"))], "net-assets", { max: "0.1", beforePayment });

const PASSIVE = ["index", "etf", "commodity"];
const OTHER_FUNDS = held("fund", noneOf("fundType", ...PASSIVE));
const runFor = (months: number): Condition => ({ fact: "inception", test: "monthsAgo", value: months });
const eligible = (funds: Match, condition: Condition): Rule<"require"> =>
  demand([funds], [anything(condition)], { cure: USUAL_CURE, beforePayment });

export const INDEX_FUND_AGE = eligible(fundsOfType(...PASSIVE), runFor(12));
export const INDEX_FUND_SIZE = eligible(fundsOfType(...PASSIVE), atLeast("lastNetAssets", "100000000"));
export const OTHER_FUND_AGE = eligible(OTHER_FUNDS, runFor(24));
export const OTHER_FUND_SIZE = eligible(OTHER_FUNDS, atLeast("averageNetAssets", "200000000"));

export const HELD_FUNDS_SOUND = manual("所持基金合规、风格明确，长期业绩较好且波动不大。");
export const HELD_FUNDS_MANAGERS_CLEAN = manual("所持基金的管理人和基金经理近两年无重大违法违规记录。");
