import {
  type BookingContent,
  type BookingDraft,
  type BookingOrigin,
  bookingDraftSchema,
  isMovementKind,
  movementContentOf,
  reversalContentOf,
} from "@/lib/domain/cash/booking";
import type { Actor } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { refusal } from "@/lib/domain/platform/refusal";
import { findCurrentEntries } from "@/lib/server/cash/accounts/current-entries";
import { findFund, type FundRef } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { runtime } from "@/lib/server/platform/runtime";
import { type Write, write } from "@/lib/server/platform/write";
import { addBooking, bookingOf, type BookingOutcome, vetBooking } from "./booking-steps";

async function contentOf(
  { tx, installationId }: Pick<Write, "tx" | "installationId">,
  fund: FundRef,
  input: BookingDraft,
): Promise<BookingContent> {
  const draft = parse(bookingDraftSchema, input);
  if (draft.kind !== "REVERSAL") return movementContentOf(draft, { installation: installationId, fundCode: fund.code });
  const account = await tx.account.findFirst({ where: { fundId: fund.id, currency: draft.currency } });
  const [entry] = account ? await findCurrentEntries(tx, account.id, [draft.entrySeq]) : [];
  if (!entry) throw refusal("NO_SUCH_ENTRY", {}, "entrySeq");
  if (!isMovementKind(entry.kind)) throw refusal("NOT_REVERSIBLE", { kind: entry.kind });
  const original = bookingOf(await tx.booking.findUniqueOrThrow({ where: { id: entry.sourceId } }));
  return reversalContentOf(draft, { ...original.content, reference: entry.reference, valueDate: entry.valueDate });
}

function originOf(input: BookingDraft): BookingOrigin {
  const draft = parse(bookingDraftSchema, input);
  return draft.kind === "REVERSAL" ? {} : { lineId: draft.lineId, distinct: draft.distinct };
}

/** Checks a draft and gives the content to sign. Stores nothing. */
export async function prepareBooking(
  actor: Actor,
  fundCode: string,
  input: BookingDraft,
): Promise<{ content: BookingContent }> {
  const fund = await findFund(actor, fundCode);
  requireRole(actor, "clerk");
  const { db: tx, clock, installationId } = await runtime();
  const content = await contentOf({ tx, installationId }, fund, input);
  await vetBooking({ tx, actor, now: clock.now() }, fund.id, content, originOf(input));
  return { content };
}

/** A clerk enters what the bank has done, or the reversal of an earlier booking. */
export async function proposeBooking(caller: Caller, fundCode: string, input: BookingDraft): Promise<BookingOutcome> {
  const fund = await findFund(caller.actor, fundCode);
  requireRole(caller.actor, "clerk");
  return write(caller, [fund.id], async (w) => {
    const content = await contentOf(w, fund, input);
    const signed = await requireSignature(w, caller, { action: "booking.propose", content, input });
    return addBooking(w, fund.id, content, signed, originOf(input));
  });
}
