import { z } from "zod";
import {
  BOOKING_STATUSES,
  type BookingAction,
  type BookingContent,
  type BookingStatus,
  openBookingActions,
} from "@/lib/domain/cash/booking";
import type { Actor } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { optionalText, uuidText } from "@/lib/domain/platform/text";
import type { Booking as BookingRow, Prisma } from "@/lib/server/generated/prisma/client";
import { findFund } from "@/lib/server/platform/access/funds";
import { db } from "@/lib/server/platform/runtime";
import { findBooking, visibleBookings } from "./booking-access";
import { bookingOf } from "./booking-steps";

const PAGE_SIZE = 50;

export const bookingFilterSchema = z
  .object({ fund: optionalText(20).describe("A fund's code"), status: z.enum(BOOKING_STATUSES), cursor: uuidText })
  .partial();
export type BookingFilter = z.output<typeof bookingFilterSchema>;

export interface BookingView {
  id: string;
  fundName: string;
  status: BookingStatus;
  content: BookingContent;
  proposed: { by: string; at: Date };
  decided: { by: string; at: Date; reason: string | null } | null;
  entrySeq: number | null;
  /** What the person asking may do with it. */
  actions: BookingAction[];
}

async function viewsOf(actor: Actor, rows: BookingRow[]): Promise<BookingView[]> {
  if (rows.length === 0) return [];
  const client = await db();
  const ids = rows.flatMap(({ fundId, proposedById, decidedById }) => [
    fundId,
    proposedById,
    decidedById ?? proposedById,
  ]);
  const named = { where: { id: { in: [...new Set(ids)] } }, select: { id: true, name: true } as const };
  const records = await Promise.all([client.fund.findMany(named), client.person.findMany(named)]);
  const names = new Map(records.flat().map(({ id, name }) => [id, name]));
  const nameOf = (id: string): string => names.get(id) ?? "";
  return rows.map(bookingOf).map((booking) => {
    const { id, status, content, entrySeq, decidedById, decidedAt, reason } = booking;
    return {
      id,
      fundName: nameOf(booking.fundId),
      status,
      content,
      proposed: { by: nameOf(booking.proposedById), at: booking.proposedAt },
      decided: decidedById && decidedAt ? { by: nameOf(decidedById), at: decidedAt, reason } : null,
      entrySeq,
      actions: openBookingActions(actor, booking),
    };
  });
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
  const rows = await (
    await db()
  ).booking.findMany({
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
  return (await db()).booking.count({ where: { fundId, status: "pending", AND: await visibleBookings(actor) } });
}
