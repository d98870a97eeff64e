import { z } from "zod";
import { BOOKING_STATUSES } from "@/lib/domain/cash/booking";
import type { Actor } from "@/lib/domain/platform/actor";
import type { ProposalView } from "@/lib/domain/platform/proposal";
import { notFound } from "@/lib/domain/platform/refusal";
import { optionalText, uuidText } from "@/lib/domain/platform/text";
import type { Booking as BookingRow, Prisma } from "@/lib/server/generated/prisma/client";
import { findFund, fundNames } from "@/lib/server/platform/access/funds";
import { proposalViewsOf } from "@/lib/server/platform/proposals/standing";
import { db } from "@/lib/server/platform/runtime";
import { findBooking, visibleBookings } from "./booking-access";
import { bookingProposals } from "./booking-proposals";

const PAGE_SIZE = 50;

export const bookingFilterSchema = z
  .object({ fund: optionalText(20).describe("A fund's code"), status: z.enum(BOOKING_STATUSES), cursor: uuidText })
  .partial();
export type BookingFilter = z.output<typeof bookingFilterSchema>;

export type BookingView = ProposalView<BookingRow> & { fundName: string; entrySeq: number | null };

async function viewsOf(actor: Actor, rows: BookingRow[]): Promise<BookingView[]> {
  const [viewOf, fundOf] = await Promise.all([proposalViewsOf(bookingProposals, actor, rows), fundNames(rows)]);
  return rows.map((row) => ({ ...viewOf(row), fundName: fundOf(row.fundId).name, entrySeq: row.entrySeq }));
}

async function olderThan(actor: Actor, cursor: string): Promise<Prisma.BookingWhereInput> {
  const { id, proposedAt } = await findBooking(actor, cursor);
  return { OR: [{ proposedAt: { lt: proposedAt } }, { proposedAt, id: { lt: id } }] };
}

/** Newest first. */
export async function listBookings(
  actor: Actor,
  { fund, status, cursor }: BookingFilter,
): Promise<{ items: BookingView[]; nextCursor: string | null }> {
  const fundId = fund ? (await findFund(actor, fund)).id : undefined;
  const rows = await db().booking.findMany({
    where: { fundId, status, AND: [await visibleBookings(actor), cursor ? await olderThan(actor, cursor) : {}] },
    orderBy: [{ proposedAt: "desc" }, { id: "desc" }],
    take: PAGE_SIZE + 1,
  });
  const items = await viewsOf(actor, rows.slice(0, PAGE_SIZE));
  return { items, nextCursor: rows.length > PAGE_SIZE ? (items.at(-1)?.id ?? null) : null };
}

export async function getBooking(actor: Actor, id: string): Promise<BookingView> {
  const [view] = await viewsOf(actor, [await findBooking(actor, id)]);
  if (!view) throw notFound();
  return view;
}

export async function countPendingBookings(actor: Actor, fundId: string): Promise<number> {
  return db().booking.count({ where: { fundId, status: "pending", AND: await visibleBookings(actor) } });
}
