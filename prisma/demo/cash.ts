import { randomUUID } from "node:crypto";
import type { BookingContent, BookingDraft, Direction, MovementKind } from "@/lib/domain/cash/booking";
import type { Currency } from "@/lib/domain/platform/money/currency";
import { beijingDate } from "@/lib/domain/platform/time";
import { bookingProposals } from "@/lib/server/cash/bookings/booking-proposals";
import { previewProposal, propose } from "@/lib/server/platform/proposals/propose";
import { runtime } from "@/lib/server/platform/runtime";
import { decideProposal } from "@/lib/server/platform/proposals/decide";
import type { Stage } from "./stage";

type Movement = {
  kind: MovementKind;
  amount: string;
  direction?: Direction;
  reference?: string;
  counterparty?: string;
};
type Reversal = { kind: "REVERSAL"; entrySeq: number };

export type SampleBooking = (Movement | Reversal) & {
  fundCode: string;
  memo: string;
  currency?: Currency;
  /** Today, unless given. */
  valueDate?: string;
  clerk?: string;
  approver?: string;
  /** Leaves it awaiting its second person. */
  pending?: boolean;
};

/** A clerk enters a booking and a second person approves it. Gives what they signed, which holds its id. */
export async function book({ caller, signed }: Stage, sample: SampleBooking): Promise<BookingContent> {
  const { fundCode, clerk = "clerk", approver = "approver", pending, ...given } = sample;
  const id = randomUUID();
  const today = beijingDate(runtime().clock.now());
  const reference = `B${today.replaceAll("-", "")}${id.slice(0, 8).toUpperCase()}`;
  const usual = { id, currency: "CNY", valueDate: today } as const;
  const draft: BookingDraft = given.kind === "REVERSAL" ? { ...usual, ...given } : { ...usual, reference, ...given };

  const proposer = await caller(clerk);
  const { content } = await previewProposal(bookingProposals, proposer.actor, draft, { code: fundCode });
  await propose(bookingProposals, proposer, await signed(clerk, "booking.propose", content, draft), { code: fundCode });
  if (!pending)
    await decideProposal(
      bookingProposals,
      await caller(approver),
      { id },
      "confirm",
      await signed(approver, "booking.approve", content, {}),
    );
  return content;
}
