import {
  isOutstanding,
  isPaidBy,
  type Liquidation,
  type Payout,
  placeOfRank,
  settledClaims,
  standingsOfClaims,
} from "@/lib/domain/agreements/fund-life/claims";
import { minorOf } from "@/lib/domain/instructions/content";
import type { Instruction } from "@/lib/domain/instructions/instruction";
import { identityKey } from "@/lib/domain/platform/identity-key";
import { OPEN } from "@/lib/domain/platform/instruction-statuses";
import type { InstructionType } from "@/lib/domain/platform/instruction-types";
import { formatAmount } from "@/lib/domain/platform/money/money";
import { type Check, findings } from "./check";

export interface LiquidationFacts {
  /** Null for a fund that is not in liquidation. */
  liquidation: Liquidation | null;
}

/** A trade that was struck must settle, whatever the list says. */
const SETTLEMENTS: readonly InstructionType[] = ["INTERBANK", "T0_SETTLEMENT", "COLLATERAL"];

/** Those that have paid, or that came first and still may. Its own copy by the other channel is not a second payment. */
function payoutsAhead({ payouts }: Liquidation, { id, content }: Instruction): Payout[] {
  const own = payouts.findIndex((payout) => payout.id === id);
  return payouts.filter(({ number, status }, place) => {
    if (place === own || identityKey(number) === identityKey(content.number)) return false;
    return own < 0 || place < own || !OPEN.includes(status);
  });
}

/** A fund in liquidation pays only the claims that both sides listed: costs, then tax, then debts, then its holders. */
export const checkLiquidation: Check<LiquidationFacts> = ({ liquidation, instruction }) => {
  if (!liquidation) return [];
  const { pass, warning, failure } = findings("liquidation", "");
  const { content } = instruction;
  const { currency } = content;
  const amount = minorOf(content);
  const payout = { account: content.payee.account, currency, amount: String(amount) };
  const claims = liquidation.claims ?? [];
  if (!claims.some((claim) => isPaidBy(claim, payout))) {
    if (SETTLEMENTS.includes(content.type)) return [warning("LIQUIDATION_SETTLEMENT")];
    return [liquidation.claims ? failure("NOT_A_CLAIM", {}, { field: "payee.account" }) : failure("CLAIMS_NOT_AGREED")];
  }

  const ahead = payoutsAhead(liquidation, instruction);
  const before = standingsOfClaims(claims, ahead);
  const shares = standingsOfClaims(claims, [...ahead, payout]).map(({ paid }, at) => paid - (before[at]?.paid ?? 0n));
  const left = shares.reduce((sum, share) => sum + share, 0n);
  const last = before.findLast((_standing, at) => shares[at])?.claim;
  if (!last || left < amount)
    return [failure("MORE_THAN_CLAIMED", { left: formatAmount(left, currency) }, { field: "amount" })];

  const payouts = liquidation.payouts.filter(({ id }) => id !== instruction.id);
  const senior = settledClaims({ ...liquidation, payouts })
    .map((standing, at) => ({ ...standing, paid: standing.paid + (shares[at] ?? 0n) }))
    .find((standing) => placeOfRank(standing.claim) < placeOfRank(last) && isOutstanding(standing));
  const { rank } = last;
  if (senior) {
    const { claim, owed, paid } = senior;
    const unpaid = formatAmount((owed ?? 0n) - paid, claim.currency);
    return [failure("OUT_OF_ORDER", { rank, senior: claim.rank, payee: claim.payee, unpaid })];
  }
  return [
    rank === "holders" && !liquidation.isReported ? warning("LIQUIDATION_UNREPORTED") : pass("IN_ORDER", { rank }),
  ];
};
