import type { z } from "zod";
import { parse } from "@/lib/domain/parse";
import { reasonSchema, type signedSchema } from "@/lib/domain/text";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { requireSignature } from "@/lib/server/signatures/require-signature";
import { findBooking } from "./booking-access";
import { type BookingOutcome, dropBooking, loadBookingFor, postBooking } from "./booking-steps";

export async function approveBooking(
  caller: Caller,
  id: string,
  input: z.input<typeof signedSchema>,
): Promise<BookingOutcome> {
  const { fundId } = await findBooking(caller.actor, id);
  return write(caller, [fundId], async (w) => {
    const booking = await loadBookingFor(w, id, "approve");
    const signed = await requireSignature(w, caller, { action: "booking.approve", content: booking.content, input });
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
