import { identityKey } from "@/lib/domain/platform/identity-key";
import type { SupervisionTerms } from "./supervision-terms";
import type { AssetClass, Facts, TradeAction } from "./vocabulary";

/* What limits are judged on. Every figure is a decimal string, in the currency of the fund's books. */

/** One line of a valuation table. Repo and borrowing are holdings too, with what is owed as their value. */
export interface Holding {
  code: string;
  /** Such as SH, SZ, HK or IB, where the table shows it. One code may be two securities on two exchanges. */
  exchange?: string;
  name: string;
  class: AssetClass;
  quantity: string | null;
  /** A future's is its contract value, without a sign: `facts.side` says whether it is short. */
  value: string;
  /** What the table itself shows, such as the market. A stated fact prevails. */
  facts?: Facts;
}

/** Its value is its amount. Entering a repo or placing a deposit is `open`, and ending one is `close`. */
export interface Trade extends Holding {
  action: TradeAction;
  /** 成交编号. */
  reference?: string;
}

/** A code or a name as facts and lists are keyed. */
export const subjectKey = identityKey;

/** Such as "600036.SH", or the bare code where the exchange is not known. */
export const securityKey = ({ code, exchange }: Pick<Holding, "code" | "exchange">): string =>
  subjectKey(exchange ? `${code}.${exchange}` : code);

/** The lists in force, by `subjectKey`. One that is absent was never supplied, so membership is unknown. */
export interface DayLists {
  pool?: ReadonlySet<string>;
  theme?: ReadonlySet<string>;
  /** Each with its allowed settlement methods, where none means any. `any` is the whole market. */
  counterparties?: ReadonlyMap<string, readonly string[]> | "any";
  depositBanks?: ReadonlySet<string> | "any";
  relatedParties?: ReadonlySet<string>;
}

export interface FundDay {
  date: string;
  terms: SupervisionTerms;
  netAssets: string;
  totalAssets: string;
  previousNetAssets?: string;
  holdings: readonly Holding[];
  /** Absent when none were supplied, which is not the same as a day without trades. */
  trades?: readonly Trade[];
  /** By `subjectKey`: of a security under its `securityKey` or else its bare code, and of a party under its name. */
  facts: ReadonlyMap<string, Facts>;
  fundFacts?: Facts;
  lists: DayLists;
  /** The tenth trading day after `date`. A deposit or reverse repo that runs until then is illiquid. */
  illiquidFrom?: string;
}
