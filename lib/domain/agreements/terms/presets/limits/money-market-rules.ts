import { held, oneOf, type Rule, USUAL_CURE } from "./rule";

/* 货币市场基金监督管理办法, article 9. No preset is a money-market fund, so these serve as templates. */

export const averageTermCap = (until: "reset" | "maturity", maxDays: number): Rule<"average-term"> => ({
  kind: "average-term",
  of: [held(["cash", "deposit", "ncd", "bond", "abs", "reverse-repo"]), held("other", oneOf("assetType", "reserve"))],
  until,
  maxDays,
  cure: USUAL_CURE,
  buildUp: true,
});

/** 平均剩余期限. */
export const AVERAGE_TERM_CAP = averageTermCap("reset", 120);
/** 平均剩余存续期. */
export const AVERAGE_LIFE_CAP = averageTermCap("maturity", 240);
