import type { z } from "zod";
import { movementDraftSchema } from "@/lib/domain/cash/booking";
import { parse } from "@/lib/domain/platform/parse";
import type { SignedAct } from "@/lib/domain/platform/signature";
import { reasonSchema, signedSchema } from "@/lib/domain/platform/text";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSecondPerson } from "@/lib/server/platform/require-second-person";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { type Write, write } from "@/lib/server/platform/write";
import { findBooking } from "./booking-access";
import { type BookingOutcome, dropBooking, loadBookingFor, postBooking, requireBorneOut } from "./booking-steps";

export const approveBookingSchema = signedSchema.extend({ distinct: movementDraftSchema.shape.distinct });

/** Where the log has it, and what it said. A booking made by confirming a statement's lines has that confirmation's. */
async function firstSignatureOn(
  { tx }: Write,
  id: string,
): Promise<{ subjectId: string; kind: string; distinct?: unknown }> {
  const entry = await tx.logEntry.findFirst({
    where: { subjectId: id, kind: { in: ["booking.propose", "booking.offer"] } },
  });
  const { confirmation, signed } = (entry?.body ?? {}) as { confirmation?: string; signed?: SignedAct };
  return confirmation
    ? { subjectId: confirmation, kind: "statement.confirm" }
    : { subjectId: id, kind: "booking.propose", distinct: signed?.body.distinct };
}

export async function approveBooking(
  caller: Caller,
  id: string,
  input: z.input<typeof approveBookingSchema>,
): Promise<BookingOutcome> {
  const { fundId } = await findBooking(caller.actor, id);
  return write(caller, [fundId], async (w) => {
    const booking = await loadBookingFor(w, id, "approve");
    const signed = await requireSignature(w, caller, { action: "booking.approve", content: booking.content, input });
    const { distinct, ...first } = await firstSignatureOn(w, booking.id);
    await requireSecondPerson(w, { ...first, personId: booking.proposedById });
    if (!distinct && !input.distinct) await requireBorneOut(w.tx, booking);
    return postBooking(w, booking, signed);
  });
}

export async function declineBooking(
  caller: Caller,
  id: string,
  input: z.input<typeof reasonSchema>,
): Promise<BookingOutcome> {
  const { fundId } = await findBooking(caller.actor, id);
  return write(caller, [fundId], async (w) => {
    const booking = await loadBookingFor(w, id, "decline");
    return dropBooking(w, booking, "decline", parse(reasonSchema, input).reason);
  });
}

export async function withdrawBooking(caller: Caller, id: string): Promise<BookingOutcome> {
  const { fundId } = await findBooking(caller.actor, id);
  return write(caller, [fundId], async (w) =>
    dropBooking(w, await loadBookingFor(w, id, "withdraw"), "withdraw", null),
  );
}
