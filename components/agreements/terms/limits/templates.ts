import * as common from "@/lib/domain/agreements/terms/presets/limits/common-rules";
import { ONE_FUND_CAP } from "@/lib/domain/agreements/terms/presets/limits/fund-of-funds-rules";
import { futuresTurnoverCap } from "@/lib/domain/agreements/terms/presets/limits/futures-rules";
import { AVERAGE_LIFE_CAP, AVERAGE_TERM_CAP } from "@/lib/domain/agreements/terms/presets/limits/money-market-rules";
import { forbid, held, is, manual, type Rule, share } from "@/lib/domain/agreements/terms/presets/limits/rule";

const { FIXED_INCOME, INDEX_FUNDS_APART, SHARES } = common;

/** Where a new limit starts. Each is named under `limitEditor.templates`. */
export const TEMPLATES = {
  issuer: common.ONE_COMPANY_CAP,
  range: common.stockRange("0.6", "0.95"),
  cash: common.cashFloor(),
  leverage: common.LEVERAGE_CAP,
  illiquid: common.ILLIQUID_CAP,
  fund: ONE_FUND_CAP,
  bank: share([held(["deposit", "ncd"], is("custodyLicence"))], "net-assets", {
    per: "bank",
    max: "0.2",
    beforePayment: ["DEPOSIT", "INTERBANK"],
  }),
  theme: common.themeFloor(...SHARES),
  rating: common.ABS_RATING_FLOOR,
  forbidden: forbid([held("warrant")], { beforePayment: common.ANY_INVESTMENT }),
  scope: common.investmentScope(held([...SHARES, ...FIXED_INCOME])),
  pool: common.fromThePool(...SHARES, "bond"),
  banks: common.LISTED_BANKS,
  counterparties: common.LISTED_COUNTERPARTIES,
  issue: common.pooledSecurityCap("manager-here", INDEX_FUNDS_APART),
  float: common.pooledFloatCap("open-ended", "manager-here", INDEX_FUNDS_APART),
  turnover: futuresTurnoverCap("index", "0.2"),
  term: AVERAGE_TERM_CAP,
  life: AVERAGE_LIFE_CAP,
  define: common.RECEIPTS_AS_STOCKS,
  manual: manual(""),
} satisfies Record<string, Rule>;
export type TemplateName = keyof typeof TEMPLATES;

/** Those whose holdings are only an example, and so are shown at once. */
export const EXAMPLES: readonly TemplateName[] = [
  "range",
  "rating",
  "forbidden",
  "scope",
  "pool",
  "turnover",
  "define",
];

/** Random, so that a new limit never takes over the history of one that was removed. */
export const newLimitId = (): string =>
  `own/${[...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("")}`;
