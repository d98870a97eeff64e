import { z } from "zod";
import { type Calendar, latestWorkingDay } from "@/lib/domain/agreements/calendar/calendar";
import { addDays, beijingDate, beijingTime } from "@/lib/domain/platform/time";
import type { DayStatus } from "./day";

/** Where an account stands at the end of a day, in the board's order: what needs opening comes first. */
export const BOARD_STATES = ["break", "missing", "idle", "ready", "awaiting", "closed"] as const;
export type BoardState = (typeof BOARD_STATES)[number];

export const boardStateSchema = z
  .enum(BOARD_STATES)
  .describe(
    "break: it must be opened; missing: no bank balance yet; idle: nor did anything move in the books; " +
      "ready: it agrees, and awaits the custodian; awaiting: it agrees, and awaits the manager; closed: both have signed",
  );

export interface DayFacts {
  bank: bigint | null;
  books: bigint;
  status: DayStatus;
  /** What lies between the two records: lines on no entry, entries on no line, and pairs on two sides of the day's end. */
  breaks: number;
  /** An entry is dated that day, or a payment released by then is still with the bank. */
  mayHaveMoved: boolean;
  /** The bank's last balance before that day. */
  bankBefore: bigint | null;
}

export function boardStateOf({ bank, books, status, breaks, mayHaveMoved, bankBefore }: DayFacts): BoardState {
  if (status === "agreed") return "closed";
  if (status === "disputed" || breaks > 0 || (bank ?? books) !== books) return "break";
  if (bank === null) return mayHaveMoved || (bankBefore ?? books) !== books ? "missing" : "idle";
  return status === "awaiting" ? "awaiting" : "ready";
}

/** Before this, banks have no statement of today, and a desk is still closing the day before. */
const CLOSING_BEGINS = "16:00";

/** The day that a desk is closing at this moment. */
export function dayToClose(calendar: Calendar, now: Date): string {
  return latestWorkingDay(calendar, "bank", addDays(beijingDate(now), beijingTime(now) < CLOSING_BEGINS ? -1 : 0));
}

export const boardPath = (date: string, state?: BoardState): string =>
  `/day-end?${new URLSearchParams({ date, ...(state && { state }) })}`;
