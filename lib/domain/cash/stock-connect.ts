import { addWorkingDays, type Calendar } from "@/lib/domain/agreements/calendar/calendar";
import type { ClearingTerms, ClearingTime } from "@/lib/domain/agreements/duties/clearing";
import { refusal } from "@/lib/domain/platform/refusal";
import { addDays, weekdayOf } from "@/lib/domain/platform/time";
import type { Direction } from "./booking";

/** `other` is the net of risk margin, corporate actions and the portfolio fee. */
export const CONNECT_PARTS = ["trades", "holidayTrades", "other"] as const;
export type ConnectPart = (typeof CONNECT_PARTS)[number];

const TIMES: Record<ConnectPart, Record<Direction, ClearingTime>> = {
  trades: { out: "connectPay", in: "connectReturn" },
  holidayTrades: { out: "connectHolidayPay", in: "connectReturn" },
  other: { out: "connectOtherPay", in: "connectOtherReturn" },
};

export const CONNECT_SOURCE = "stock-connect:";

/** A day has one figure for trades and one for the rest, so a second entry revises the first. */
export const connectSourceOf = (part: ConnectPart, date: string): string =>
  `${CONNECT_SOURCE}${part === "other" ? part : "trades"}:${date}`;

/** Only a record's own item is beyond cancelling by hand. */
export const isKeptByRecord = (sourceId: string | null): boolean =>
  sourceId !== null && !sourceId.startsWith(CONNECT_SOURCE);

/** Counted on the mainland's trading days. A person gives the day where Hong Kong's holidays or weather move it. */
export function connectDueOf(
  calendar: Calendar,
  { times }: ClearingTerms,
  asked: { connect: ConnectPart; direction: Direction; date: string; dueDate?: string; time?: string },
): { date: string; time: string | null } {
  const { connect, direction, date, dueDate, time } = asked;
  const nextWeekday = addDays(date, weekdayOf(date) === 5 ? 3 : 1);
  if (connect === "holidayTrades" && addWorkingDays(calendar, "exchange", date, 1) === nextWeekday)
    throw refusal("NOT_BEFORE_HOLIDAY", { date }, "connect");
  if (dueDate && dueDate < date) throw refusal("CONNECT_DUE_TOO_EARLY", { date }, "dueDate");
  const due = times[TIMES[connect][direction]];
  if (due) return { date: dueDate ?? addWorkingDays(calendar, "exchange", date, due.days), time: time ?? due.time };
  if (!dueDate || !time) throw refusal("CONNECT_TIME_NOT_AGREED", {}, dueDate ? "time" : "dueDate");
  return { date: dueDate, time };
}
