import { z } from "zod";
import type { InstructionEvent } from "@/lib/domain/instructions/instruction";
import { PARTIES, type Side } from "@/lib/domain/platform/actor";
import { type Confirmation, type FeeContent, feeDigestsOf } from "./fee-payment";

const shownSchema = z.object({
  side: z.enum(PARTIES),
  by: z.object({ id: z.string(), name: z.string() }),
  at: z.iso.datetime({ offset: true }),
  signed: z.object({ keyFingerprint: z.string() }),
});
type ShownConfirmation = z.infer<typeof shownSchema>;

/** Those that a fee's first event gives, for showing. A forged one must open too; the checks say whether they count. */
export function confirmationsIn([first]: readonly InstructionEvent[]): ShownConfirmation[] {
  return (first?.origin === "rule" && z.array(shownSchema).safeParse(first.source?.confirmations).data) || [];
}

/** A confirmation lapses as soon as the amount, the account or the terms are no longer what was signed. */
export function confirmationsOf<T extends Confirmation>(content: FeeContent | null, given: T[]): T[] {
  const digests = content ? feeDigestsOf(content) : [];
  return given.filter(({ signed }) => digests.includes(signed.digest));
}

/** The custodian confirms by one person; the manager by as many signers as its notice asks for that amount. */
const seatsOf = (side: Side, signersNeeded: number): number => (side === "manager" ? signersNeeded : 1);

export const sidesAwaited = (given: Confirmation[], signersNeeded: number): Side[] =>
  PARTIES.filter((side) => given.filter((one) => one.side === side).length < seatsOf(side, signersNeeded));

/** Nobody counts twice, and on a side that is full the latest take the seats. */
export function withConfirmation(given: Confirmation[], own: Confirmation, signersNeeded: number): Confirmation[] {
  const all = [...given.filter(({ by }) => by.id !== own.by.id), own];
  return all.filter(
    (one, index) => all.slice(index).filter(({ side }) => side === one.side).length <= seatsOf(one.side, signersNeeded),
  );
}
