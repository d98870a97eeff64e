/* The words in which limits are written. Labels are under `limits` in the messages. */

export const ASSET_CLASSES = [
  "cash",
  "deposit",
  "ncd",
  "stock",
  "dr",
  "warrant",
  "bond",
  "abs",
  "fund",
  "purchase-in-transit",
  "repo",
  "reverse-repo",
  "borrowing",
  "securities-loan",
  "future",
  "option",
  "otc-derivative",
  "other",
] as const;
export type AssetClass = (typeof ASSET_CLASSES)[number];

/** Long-term credit ratings, the best first. */
export const RATINGS = [
  ...["AAA", "AA+", "AA", "AA-", "A+", "A", "A-", "BBB+", "BBB", "BBB-"],
  ...["BB+", "BB", "BB-", "B+", "B", "B-", "CCC", "CC", "C", "D", "unrated"],
] as const;

/** The facts that name someone, under whose name further facts are kept. */
export const PARTY_ROLES = ["issuer", "originator", "bank", "counterparty"] as const;
export type PartyRole = (typeof PARTY_ROLES)[number];

export interface FactDefinition {
  /** `choices` holds several of its options at once; `number` is a decimal string; `share` is one from 0 to 1. */
  kind: "flag" | "text" | "date" | "number" | "share" | "rating" | "choice" | "choices";
  options?: readonly string[];
  /**
   * Whose fact it is: a security's or deal's (by code), a party's (by name), the supervised fund's own, or one
   * trade's. Hufu works out a `derived` one, and nobody states it.
   */
  about: "security" | "party" | "fund" | "trade" | "derived";
  /** For a party's fact: the parties of a holding that are asked, in order. */
  via?: readonly PartyRole[];
  /** For a flag: it is false of every other class. */
  only?: readonly AssetClass[];
}

const security = (kind: FactDefinition["kind"], options?: readonly string[]): FactDefinition => ({
  kind,
  about: "security",
  ...(options && { options }),
});
const flagOf = (...only: AssetClass[]): FactDefinition => ({ kind: "flag", about: "security", only });
const party = (fact: FactDefinition, ...via: PartyRole[]): FactDefinition => ({ ...fact, about: "party", via });
const ofFund = (kind: FactDefinition["kind"]): FactDefinition => ({ kind, about: "fund" });
const ofTrade = (fact: FactDefinition): FactDefinition => ({ ...fact, about: "trade" });
const DERIVED: FactDefinition = { kind: "flag", about: "derived" };

export const TRADE_ACTIONS = ["buy", "sell", "open", "close", "bid"] as const;
export type TradeAction = (typeof TRADE_ACTIONS)[number];

export const FACTS = {
  issuer: security("text"),
  originator: security("text"),
  bank: security("text"),
  counterparty: security("text"),
  country: security("text"),
  /** The code under which a fund's share classes, or a company's A and H shares, are added up. */
  groupCode: security("text"),
  market: security("choice", ["domestic", "hk-connect", "overseas"]),
  venue: security("choice", ["exchange", "interbank", "otc"]),
  side: security("choice", ["long", "short"]),
  underlying: security("choice", ["index", "treasury", "stock", "commodity", "currency", "other"]),
  fundType: security("choices", [
    ...["equity", "hybrid", "bond", "money", "commodity", "index", "etf", "qdii", "hk-recognised"],
    ...["reit", "fof", "feeder", "umbrella-of-funds", "complex"],
  ]),
  bondType: security("choice", [
    "treasury",
    "local-government",
    "central-bank",
    "policy-bank",
    "credit",
    "convertible",
    "sme-private",
  ]),
  /** Reserves, margins and receivables are lines of the books, and no investment. */
  assetType: security("choice", [
    "reserve",
    "receivable",
    "real-estate",
    "mortgage",
    "precious-metal",
    "commodity",
    "other",
  ]),
  rating: security("rating"),
  ratedOn: security("date"),
  maturity: security("date"),
  /** When a floating rate is next set. */
  resetDate: security("date"),
  inception: security("date"),
  /** In the unit in which it is held: shares, units or 张. */
  issueSize: security("number"),
  lastNetAssets: security("number"),
  /** Over the last eight quarter ends. */
  averageNetAssets: security("number"),
  contractStockFloor: security("share"),
  /** The least in the last four quarterly reports. */
  reportedStockShare: security("share"),
  margin: security("number"),
  exposure: security("number"),
  collateral: security("number"),
  collateralType: security("choices", [
    "cash",
    "deposit-certificate",
    "commercial-paper",
    "government-bond",
    "letter-of-credit",
    "other",
  ]),
  depository: security("choice", ["CSDC", "CCDC", "SHCH", "other"]),
  illiquid: security("flag"),
  government: flagOf("bond"),
  defaulted: flagOf("bond", "abs", "ncd"),
  suspended: flagOf("stock", "dr"),
  lockedUp: flagOf("stock", "dr", "fund"),
  lockUpStated: security("flag"),
  listed: security("flag"),
  equityHybrid: flagOf("fund"),
  breakable: flagOf("deposit"),
  pledged: flagOf("repo", "reverse-repo"),
  extended: flagOf("repo", "reverse-repo"),
  collateralInScope: security("flag"),
  privatePlacement: flagOf("stock", "dr"),
  approved: security("flag"),
  /** Its market's regulator has a memorandum of understanding with 证监会. */
  mouMarket: security("flag"),
  onLoan: flagOf("stock", "dr", "bond", "fund"),
  soldUnderRepo: flagOf("stock", "dr", "bond", "abs", "ncd"),
  inPledgePool: flagOf("bond"),

  floatShares: party(security("number"), "issuer"),
  originatorSize: party(security("number"), "originator"),
  custodyLicence: party(security("flag"), "bank"),
  licences: party(security("choices", ["custody", "distribution", "qfii-custody", "none"]), "bank"),
  chineseBank: party(security("flag"), "bank", "counterparty"),
  ratedByAcceptedAgency: party(security("flag"), "bank", "counterparty"),
  privateProduct: party(security("flag"), "counterparty"),

  pledgePool: ofFund("number"),
  rateBondsInPledgePool: ofFund("share"),
  lastMonthRepoBalance: ofFund("number"),
  collateralHeld: ofFund("number"),

  action: ofTrade(security("choice", TRADE_ACTIONS)),
  method: ofTrade(security("text")),
  custodianConsent: ofTrade(security("flag")),

  inPool: DERIVED,
  inTheme: DERIVED,
  counterpartyListed: DERIVED,
  methodListed: DERIVED,
  bankListed: DERIVED,
  relatedParty: DERIVED,
  targetEtf: DERIVED,
} satisfies Record<string, FactDefinition>;
export type FactName = keyof typeof FACTS;
export const FACT_NAMES = Object.keys(FACTS) as [FactName, ...FactName[]];

export type FactValue = boolean | string | readonly string[];
/** A fact that is absent is unknown. */
export type Facts = Partial<Record<FactName, FactValue>>;
