import {
  bookedAmount,
  type Booking,
  type BookingAction,
  type BookingContent,
  type BookingOrigin,
  type BookingStatus,
  permitBookingAction,
  requireValueDate,
  requireWithinCap,
} from "@/lib/domain/cash/booking";
import type { BankMovement, KnownMovement } from "@/lib/domain/cash/movement";
import type { Actor } from "@/lib/domain/platform/actor";
import { conflict, refusal } from "@/lib/domain/platform/refusal";
import type { SignedAct } from "@/lib/domain/platform/signature";
import { beijingDate } from "@/lib/domain/platform/time";
import { compactIdentifier } from "@/lib/domain/platform/typed-text";
import { admitMovement, askMovement, refusalOf } from "@/lib/server/cash/accounts/admit-movement";
import type { AccountRef } from "@/lib/server/cash/accounts/find-account";
import { loadAccount, postEntry, postMovement } from "@/lib/server/cash/accounts/ledger";
import { settleByEntry } from "@/lib/server/cash/forecast/expected-steps";
import { tieLines, tieToEntries } from "@/lib/server/cash/statements/matching";
import { requireFreeLine } from "@/lib/server/cash/statements/require-free-line";
import type { Booking as BookingRow, StatementLine } from "@/lib/server/generated/prisma/client";
import type { Tx } from "@/lib/server/platform/database/client";
import { requireFreeSubject } from "@/lib/server/platform/log/subjects";
import { registered } from "@/lib/server/platform/registry";
import type { Write } from "@/lib/server/platform/write";
import { endPendingBooking, markReversed } from "./retire-booking";

export type StoredBooking = Omit<BookingRow, keyof Booking> & Booking;

declare module "@/lib/server/platform/registry" {
  interface Contributions {
    onCashReceived: (w: Write, fundId: string) => Promise<void>;
  }
}

export interface BookingOutcome {
  id: string;
  status: BookingStatus;
}

export const bookingOf = (row: BookingRow): StoredBooking => row as unknown as StoredBooking;

/** `line` is one that the same write has found free, in place of `lineId`. */
type Origin = BookingOrigin & { line?: StatementLine };

const STANDING = { in: ["pending", "booked"] };

const movementOf = (content: BookingContent): BankMovement => ({
  ...{ source: "booking", sourceId: content.id, amount: bookedAmount(content) },
  ...{ valueDate: content.valueDate, reference: content.reference },
});

/** Asks now what posting it will ask, and what only the clerk can answer: whether like money is other money. */
async function requireNewMovement(
  tx: Tx,
  account: AccountRef,
  content: BookingContent,
  { lineId, distinct, line: chosen }: Origin,
): Promise<void> {
  const line = chosen ?? (lineId ? await tx.statementLine.findUnique({ where: { id: lineId } }) : null);
  // Not under its own id, which may be that of a booking already there.
  const movement = { ...movementOf(content), sourceId: "", line: line ?? undefined };
  const { verdict } = await admitMovement(tx, account, movement, { two: true });
  if (lineId) {
    const [candidate] = (await requireFreeLine(tx, account, lineId, content)).candidates;
    if (candidate && !distinct) throw refusal("LINE_HAS_CANDIDATE", { label: candidate.label });
  }
  if (verdict.is !== "possible" || distinct) return;
  // An item that was expected bears out a second line of the day, but does not rule out a return that has no line.
  if (!chosen || verdict.as.some((other) => !other.line)) throw refusalOf(verdict, account, movement);
}

/** Refuses a booking that this person could not enter now. Gives its account's id. */
export async function vetBooking(
  { tx, actor, now }: Pick<Write<Actor>, "tx" | "actor" | "now">,
  fundId: string,
  content: BookingContent,
  origin: Origin = {},
): Promise<string> {
  const { id, currency, reverses } = content;
  const account = await tx.account.findUnique({
    where: { fundId_currency: { fundId, currency } },
    select: { id: true, fund: { select: { openedAt: true } } },
  });
  if (!account) throw refusal("NO_ACCOUNT", { currency }, "currency");
  requireWithinCap(actor, content);
  requireValueDate(content.valueDate, { opened: beijingDate(account.fund.openedAt ?? now), today: beijingDate(now) });
  if (reverses) {
    // An instruction that takes a booking's place reverses it with no booking of its own.
    const undoing = [
      { reversesId: reverses.bookingId, status: STANDING },
      { id: reverses.bookingId, status: "reversed" },
    ];
    if (await tx.booking.count({ where: { OR: undoing } })) throw conflict("ALREADY_REVERSED");
  } else {
    await requireNewMovement(tx, { id: account.id, fundId, currency }, content, origin);
  }
  await requireFreeSubject(tx, "booking", id);
  return account.id;
}

/** Vets and stores a pending booking, which from then on stands for its line. The caller logs it. */
export async function storeBooking(
  w: Write<Actor>,
  fundId: string,
  content: BookingContent,
  { proposedById = w.actor.id, ...origin }: Origin & { proposedById?: string },
): Promise<StoredBooking> {
  const { id, valueDate, reference, reverses } = content;
  const accountId = await vetBooking(w, fundId, content, origin);
  const row = await w.tx.booking.create({
    data: {
      id,
      fundId,
      accountId,
      status: "pending",
      content: { ...content },
      amount: bookedAmount(content),
      valueDate,
      reference: reference && compactIdentifier(reference),
      reversesId: reverses?.bookingId,
      proposedById,
      proposedAt: w.now,
    },
  });
  const lineId = origin.line?.id ?? origin.lineId;
  if (lineId) await w.tx.statementLine.update({ where: { id: lineId }, data: { bookingId: id } });
  return bookingOf(row);
}

/** Stores a booking to await its second person. The write must hold the fund's lock, and have checked `signed`. */
export async function addBooking(
  w: Write<Actor>,
  fundId: string,
  content: BookingContent,
  signed: SignedAct,
  origin: BookingOrigin = {},
): Promise<BookingOutcome> {
  const { id } = await storeBooking(w, fundId, content, origin);
  w.record({ log: fundId, kind: "booking.propose", audience: "custodian", subjectId: id, body: { content, signed } });
  return { id, status: "pending" };
}

/** Reads a booking under its fund's lock, refusing if the action is not open to the writer. */
export async function loadBookingFor(w: Write<Actor>, id: string, action: BookingAction): Promise<StoredBooking> {
  const booking = bookingOf(await w.tx.booking.findUniqueOrThrow({ where: { id } }));
  permitBookingAction(action, w.actor, booking);
  return booking;
}

/** A statement that came while it waited may show that a colleague's booking of the day is the only such money. */
export async function requireBorneOut(tx: Tx, { accountId: id, fundId, content }: StoredBooking): Promise<void> {
  if (content.reverses) return;
  const [account, movement] = [{ id, fundId, currency: content.currency }, movementOf(content)];
  const verdict = await askMovement(tx, account, movement);
  const isOfTheDay = ({ source, line }: KnownMovement): boolean =>
    source === "booking" && line?.date === content.valueDate;
  const twin = verdict.is === "possible" && verdict.as.find(isOfTheDay);
  if (twin) throw refusalOf({ is: "possible", as: [twin] }, account, movement);
}

/** Posts a pending booking, with the writer as its second person, and brings expected items and lines up to date. */
export async function putOnAccount(
  w: Write<Actor>,
  { id, fundId, amount, content, reversesId }: StoredBooking,
  event: "booking.approve" | "booking.match",
  grounds: object,
): Promise<void> {
  const { currency, kind, memo, reference, valueDate } = content;
  const account = await loadAccount(w, fundId, currency);
  // Of two like movements, whoever entered the later one has already been asked.
  const cash =
    kind === "REVERSAL"
      ? postEntry(w, account, { kind, amount, sourceId: id, memo, reference, valueDate })
      : (await postMovement(w, account, { ...movementOf(content), kind, memo }, { two: true })).cash;
  const data = { status: "booked", entrySeq: cash.seq, decidedById: w.actor.id, decidedAt: w.now };
  await w.tx.booking.update({ where: { id }, data });
  w.record({ log: fundId, kind: event, audience: "both", subjectId: id, body: { content, ...grounds, cash } });
  await w.flush();
  if (reversesId) return markReversed(w, account, reversesId);
  const line = await w.tx.statementLine.findFirst({ where: { bookingId: id } });
  if (line) await tieLines(w, account, [{ lineId: line.id, entrySeq: cash.seq }]);
  await settleByEntry(w, { fundId, currency, kind, amount }, cash, line?.expectedId);
}

/** Puts a booking from `loadBookingFor` on its account. */
export async function postBooking(w: Write<Actor>, booking: StoredBooking, signed: SignedAct): Promise<BookingOutcome> {
  const { id, fundId, accountId, amount, content } = booking;
  await putOnAccount(w, booking, "booking.approve", { signed });
  await tieToEntries(w, { id: accountId, fundId, currency: content.currency });
  if (amount > 0n) for (const react of registered("onCashReceived")) await react(w, fundId);
  return { id, status: "booked" };
}

/** Ends a booking from `loadBookingFor` with the account untouched. */
export async function dropBooking(
  w: Write<Actor>,
  booking: StoredBooking,
  action: "decline" | "withdraw",
  reason: string | null,
): Promise<BookingOutcome> {
  return { id: booking.id, status: await endPendingBooking(w, booking, action, reason) };
}
