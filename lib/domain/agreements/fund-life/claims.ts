import type { ValuesIn } from "@/lib/domain/agreements/matters/matter";
import { referenceKey } from "@/lib/domain/platform/banks/reference";
import type { Status } from "@/lib/domain/platform/instruction-statuses";
import type { Currency } from "@/lib/domain/platform/money/currency";
import { parseAmount } from "@/lib/domain/platform/money/money";
import { fieldValue } from "@/lib/domain/platform/refusal";
import { type LIQUIDATION_CLAIMS, RANKS } from "./kinds";

/** What a fund in liquidation still owed someone when both sides signed the list. */
export type Claim = ValuesIn<typeof LIQUIDATION_CLAIMS>["claims"][number];

export interface Payout {
  account: string;
  currency: Currency;
  /** In minor units. */
  amount: string;
}

/** A fund's liquidation, as a payment is judged by it. */
export interface Liquidation {
  /** Null until both sides have signed a list. */
  claims: Claim[] | null;
  isReported: boolean;
  /** Sent, not ended unpaid, and not released before that list was signed. In order of arrival. */
  payouts: (Payout & { id: string; number: string; status: Status })[];
}

export interface ClaimStanding {
  claim: Claim;
  /** Null for the holders, who take whatever is left. */
  owed: bigint | null;
  paid: bigint;
}

export const minorIn = (currency: Currency, amount: string, field = "amount"): bigint =>
  fieldValue(field, parseAmount(amount, currency, { allowZero: true }));

export const placeOfRank = ({ rank }: Claim): number => RANKS.indexOf(rank);

export const isPaidBy = (claim: Claim, { account, currency }: Omit<Payout, "amount">): boolean =>
  claim.currency === currency && referenceKey(claim.account) === referenceKey(account);

export const isOutstanding = ({ owed, paid }: ClaimStanding): boolean => owed !== null && paid < owed;

/** The claims in their legal order. What is paid to an account goes to its claims in that order too. */
export function standingsOfClaims(claims: readonly Claim[], payouts: readonly Payout[]): ClaimStanding[] {
  const standings = [...claims]
    .sort((a, b) => placeOfRank(a) - placeOfRank(b))
    .map((claim) => ({ claim, owed: claim.amount ? minorIn(claim.currency, claim.amount) : null, paid: 0n }));
  for (const payout of payouts) {
    let rest = BigInt(payout.amount);
    for (const standing of standings.filter(({ claim }) => isPaidBy(claim, payout))) {
      const room = standing.owed === null ? rest : standing.owed - standing.paid;
      const taken = room < rest ? room : rest;
      standing.paid += taken;
      rest -= taken;
    }
  }
  return standings;
}

/** Only what the bank has paid settles a claim. */
export const settledClaims = ({ claims, payouts }: Liquidation): ClaimStanding[] =>
  standingsOfClaims(
    claims ?? [],
    payouts.filter(({ status }) => status === "EXECUTED"),
  );
