import type { Match, Pooling, Selector } from "@/lib/domain/agreements/limits/limit";
import type { AssetClass } from "@/lib/domain/agreements/limits/vocabulary";
import type { InstructionType } from "@/lib/domain/platform/instruction-types";
import {
  anything,
  atLeast,
  demand,
  DUE_IN_A_YEAR,
  held,
  is,
  NO_CURE,
  NO_NEW_PURCHASES,
  noneOf,
  oneOf,
  ratio,
  type Rule,
  share,
  USUAL_CURE,
} from "./rule";

/* What the law asks of most public funds, and so what most agreements repeat. */

export const ANY_INVESTMENT: InstructionType[] = ["FUND_PURCHASE", "DEPOSIT", "IPO", "INTERBANK"];
const BUYING_SECURITIES: InstructionType[] = ["IPO", "INTERBANK"];

export const SHARES: AssetClass[] = ["stock", "dr"];
export const FIXED_INCOME: AssetClass[] = ["bond", "abs", "ncd", "repo", "reverse-repo", "deposit", "cash"];
const REPOS: AssetClass[] = ["repo", "reverse-repo"];
const INTERBANK = oneOf("venue", "interbank");
/** An exchange's pledged repo has the clearing house, and no counterparty, on its other side. */
export const OFF_EXCHANGE = noneOf("venue", "exchange");
export const SHORT_GOVERNMENT_BONDS = held("bond", is("government"), DUE_IN_A_YEAR);
const COMPANY_SECURITIES = [held([...SHARES, "warrant", "ncd"]), held("bond", is("government", false))];

/** A line of the class "other" whose kind nobody has stated is unknown, and not at once out of scope. */
export function investmentScope(...allowed: Match[]): Rule<"require"> {
  const bookLines = held("other", oneOf("assetType", "reserve", "receivable"));
  return demand([anything()], [...allowed, bookLines], { beforePayment: ANY_INVESTMENT });
}

export const fromThePool = (...classes: AssetClass[]): Rule<"require"> =>
  demand([held(classes)], [anything(is("inPool"))], { beforePayment: BUYING_SECURITIES });

export const stockRange = (min: string, max: string, classes = SHARES): Rule<"ratio"> =>
  share([held(classes)], "total-assets", { min, max, beforePayment: ["IPO"] });

export const themeFloor = (...classes: AssetClass[]): Rule<"ratio"> =>
  share([held(classes, is("inTheme"))], "non-cash-assets", { min: "0.8" });

export const STOCK_CONNECT_CAP = share([held("stock", oneOf("market", "hk-connect"))], "stock-assets", { max: "0.5" });

/** `margined` are the derivatives whose margin is taken off first. */
export function cashFloor(...margined: AssetClass[]): Rule<"ratio"> {
  const margin: Selector[] = margined.length > 0 ? [{ classes: margined, measure: "margin", subtract: true }] : [];
  return share([held("cash"), SHORT_GOVERNMENT_BONDS, ...margin], "net-assets", {
    min: "0.05",
    cure: NO_CURE,
    beforePayment: ANY_INVESTMENT,
    note: "现金按活期存款计，不含定期存款、结算备付金、存出保证金和应收申购款。",
  });
}

export const ONE_COMPANY_CAP = share(COMPANY_SECURITIES, "net-assets", {
  per: "issuer",
  max: "0.1",
  beforePayment: BUYING_SECURITIES,
  note: "同业存单和政策性金融债计入；政府债券、央行票据、资产支持证券和基金份额不计入。",
});

type Scope = Pooling["scope"];
type Exempt = Pooling["exempt"];
export const INDEX_FUNDS_APART: Exempt = ["index-tracking", "named-by-regulator"];

export const pooledSecurityCap = (scope: Scope, exempt: Exempt = []): Rule<"ratio"> =>
  share(COMPANY_SECURITIES, "issue-size", {
    measure: "quantity",
    per: "security",
    max: "0.1",
    pooled: { scope, among: "funds", exempt },
    beforePayment: BUYING_SECURITIES,
  });

export const pooledFloatCap = (among: "open-ended" | "portfolios", scope: Scope, exempt: Exempt = []): Rule<"ratio"> =>
  share([held(SHARES, is("lockedUp", false))], "float-shares", {
    measure: "quantity",
    per: "issuer",
    max: among === "portfolios" ? "0.3" : "0.15",
    pooled: { scope, among, exempt },
    note: "限售期内的股票不计入。",
  });

const ABS = [held("abs")];
const beforePayment: InstructionType[] = ["INTERBANK"];

export const ONE_ORIGINATOR_CAP = share(ABS, "net-assets", { per: "originator", max: "0.1", beforePayment });
export const ABS_CAP = share(ABS, "net-assets", { max: "0.2", beforePayment });
export const ONE_TRANCHE_CAP = share(ABS, "issue-size", {
  measure: "quantity",
  per: "security",
  max: "0.1",
  beforePayment,
});
export const pooledOriginatorCap = (scope: Scope): Rule<"ratio"> =>
  share(ABS, "originator-size", {
    measure: "quantity",
    per: "originator",
    max: "0.1",
    pooled: { scope, among: "funds", exempt: [] },
    beforePayment,
  });
export const ABS_RATING_FLOOR = demand(ABS, [anything(atLeast("rating", "BBB"))], {
  cure: { kind: "months-from-rating", months: 3 },
  beforePayment,
  note: "BBB- 和无评级均视为不符合。",
});

const BIDS = [held("stock", oneOf("action", "bid"))];
export const BID_AMOUNT_CAP = ratio(BIDS, "total-assets", {
  per: "trade",
  max: "1",
  onTrades: true,
  beforePayment: ["IPO"],
});
export const BID_QUANTITY_CAP: Rule<"ratio"> = { ...BID_AMOUNT_CAP, measure: "quantity", base: "issue-size" };

const NEW_INTERBANK_REPOS = [held(REPOS, INTERBANK, noneOf("action", "close"))];
export const REPO_TERM_CAP = demand(NEW_INTERBANK_REPOS, [anything(DUE_IN_A_YEAR)], {
  cure: USUAL_CURE,
  onTrades: true,
  beforePayment,
});
export const REPO_NOT_EXTENDED: Rule<"require"> = { ...REPO_TERM_CAP, must: [anything(is("extended", false))] };

export const REPO_COLLATERAL_IN_SCOPE = demand(
  [held("reverse-repo", OFF_EXCHANGE, is("privateProduct"))],
  [anything(is("collateralInScope"))],
  { beforePayment, note: "交易所协议回购的交易场所请记为场外，才会纳入本项。" },
);

export const LEVERAGE_CAP = share([], "net-assets", { measure: "total-assets", max: "1.4" });

export const ILLIQUID_CAP = share([anything(is("illiquid"))], "net-assets", {
  max: "0.15",
  cure: NO_NEW_PURCHASES,
  beforePayment: ANY_INVESTMENT,
});

export const RECEIPTS_AS_STOCKS: Rule<"define"> = { kind: "define", of: [held("dr")], countsAs: "stock" };

export const RELATED_DEAL_CONSENT = demand(
  [
    held([...SHARES, "warrant", "bond", "abs", "ncd", "deposit"], is("relatedParty")),
    held(REPOS, OFF_EXCHANGE, is("relatedParty")),
  ],
  [anything(is("custodianConsent"))],
  {
    onTrades: true,
    beforePayment: ["IPO", "INTERBANK", "DEPOSIT"],
    note: "按发行人、存款银行和交易对手识别；关联方承销的证券须人工留意。",
  },
);

const INTERBANK_DEALS = [held(["bond", "abs", "ncd", ...REPOS], INTERBANK)];
export const LISTED_COUNTERPARTIES = demand(INTERBANK_DEALS, [anything(is("counterpartyListed"))], {
  onTrades: true,
  beforePayment,
});
export const LISTED_SETTLEMENT: Rule<"require"> = { ...LISTED_COUNTERPARTIES, must: [anything(is("methodListed"))] };
export const LISTED_BANKS = demand([held("deposit")], [anything(is("bankListed"))], { beforePayment: ["DEPOSIT"] });
