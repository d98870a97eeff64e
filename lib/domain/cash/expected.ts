import { z } from "zod";
import { addWorkingDays, type Calendar, isWorkingDay } from "@/lib/domain/agreements/calendar/calendar";
import { NO_CLEARING_TERMS } from "@/lib/domain/agreements/duties/clearing";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { type AccessRole, PAYMENT_STAFF } from "@/lib/domain/platform/actor";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import { parseAmount } from "@/lib/domain/platform/money/money";
import { fieldValue, invalid, refusal } from "@/lib/domain/platform/refusal";
import { dateText, optionalText, text, timeText } from "@/lib/domain/platform/text";
import { beijingDate, daysBetween, momentAt } from "@/lib/domain/platform/time";
import type { AccountKey } from "./account";
import { DIRECTION_OF, DIRECTIONS, MOVEMENT_KINDS, type MovementKind } from "./booking";
import { askedAccount, keyIn } from "./naming";
import { CONNECT_PARTS, connectDueOf } from "./stock-connect";

export const EXPECTED_STATUSES = ["open", "settled", "cancelled"] as const;
export type ExpectedStatus = (typeof EXPECTED_STATUSES)[number];

export const PLANNERS: readonly AccessRole[] = PAYMENT_STAFF;

/** Records of one movement may be dated this many days apart: enough to span the longest public holiday. */
export const NEAR_DAYS = 10;
const areNear = (a: string, b: string): boolean => Math.abs(daysBetween(a, b)) <= NEAR_DAYS;

export interface Expectation extends AccountKey {
  kind: MovementKind;
  /** Debits are negative. */
  amount: bigint;
  /** When a receipt must have come, or the money for a debit must be there. */
  dueAt: Date;
  counterparty: string | null;
  memo: string;
}

export interface Remark {
  action: "chase" | "cancel" | "settle";
  by: string;
  at: string;
  note: string;
}

export const expectedDraftSchema = z.object({
  currency: z.enum(CURRENCIES),
  account: askedAccount,
  kind: z.enum(MOVEMENT_KINDS),
  direction: z.enum(DIRECTIONS).optional(),
  amount: text(64).describe("Without a sign"),
  date: dateText.describe("The day it is due; for EXCHANGE_SETTLEMENT, the trade date"),
  time: timeText.optional().describe("Else the terms' funding time for an exchange debit, or the cut-off"),
  connect: z.enum(CONNECT_PARTS).optional().describe("Which of a day's Stock Connect money an EXCHANGE_SETTLEMENT is"),
  dueDate: dateText.optional().describe("For Stock Connect, where it is not the day that the terms give"),
  counterparty: optionalText(120).optional(),
  memo: text(200),
});
export type ExpectedDraft = z.input<typeof expectedDraftSchema>;

type CashTerms = Pick<Terms, "funding" | "timing"> & Partial<Pick<Terms, "duties">>;

/** When the money for exchange trades must be there. "Before settlement" is taken as the start of work on T+1. */
export function fundingTimeOf({ funding, timing }: CashTerms): { days: number; time: string } {
  if (!funding.due) return { days: 1, time: timing.hours[0]?.[0] ?? timing.cutoff };
  return { days: funding.due.days, time: funding.due.time ?? timing.cutoff };
}

export function expectationOf(
  draft: z.output<typeof expectedDraftSchema>,
  { terms, calendar, now }: { terms: CashTerms; calendar: Calendar; now: Date },
): Expectation {
  const { currency, kind, date, memo } = draft;
  const size = fieldValue("amount", parseAmount(draft.amount, currency));
  const direction = DIRECTION_OF[kind] ?? draft.direction;
  if (!direction) throw invalid({ field: "direction", code: "REQUIRED" });
  if (draft.direction && draft.direction !== direction) throw refusal("BOOKING_DIRECTION", {}, "direction");

  const onExchange = kind === "EXCHANGE_SETTLEMENT";
  const calendarKind = onExchange ? "exchange" : "bank";
  if (kind !== "INTEREST" && !isWorkingDay(calendar, calendarKind, date))
    throw refusal("NOT_A_WORKING_DAY", { date, kind: calendarKind }, "date");
  const funding = fundingTimeOf(terms);
  const { connect } = draft;
  if (connect ? !onExchange : draft.dueDate) throw refusal("CONNECT_ONLY", {}, "connect");
  const clearing = terms.duties?.clearing ?? NO_CLEARING_TERMS;
  const own = connect && connectDueOf(calendar, clearing, { ...draft, connect, direction });
  const dueDate = own?.date ?? (onExchange ? addWorkingDays(calendar, "exchange", date, funding.days) : date);
  if (dueDate < beijingDate(now)) throw refusal("EXPECTED_IN_PAST", { date: dueDate }, "date");
  const time =
    own?.time ?? draft.time ?? (onExchange && !own && direction === "out" ? funding.time : terms.timing.cutoff);
  const amount = direction === "in" ? size : -size;
  const counterparty = draft.counterparty || null;
  return { ...keyIn(draft), kind, amount, dueAt: momentAt(dueDate, time), counterparty, memo };
}

export const isLate = (item: { status: string; amount: bigint; dueAt: Date }, now: Date): boolean =>
  item.status === "open" && item.amount > 0n && item.dueAt < now;

/**
 * Which of the open items of its kind and amount a booking settles: the only one due that day, else the only one that
 * has been waiting. One due later is left alone, since this may be other money and the item would never be chased.
 */
export function itemSettledOn<Item extends { dueAt: Date }>(valueDate: string, items: Item[]): Item | undefined {
  const due = items.filter(({ dueAt }) => beijingDate(dueAt) <= valueDate && areNear(beijingDate(dueAt), valueDate));
  const thatDay = due.filter(({ dueAt }) => beijingDate(dueAt) === valueDate);
  const candidates = thatDay.length > 0 ? thatDay : due;
  return candidates.length === 1 ? candidates[0] : undefined;
}

export type ExpectedAction = "revise" | "cancel" | "settle" | "reopen" | "late" | "chase";
