import { z } from "zod";
import { fieldValue, invalid } from "@/lib/domain/platform/refusal";
import { weekdayOf } from "@/lib/domain/platform/time";
import { type Calendar, type CalendarYear, calendarYearOf, isWorkingDay } from "./calendar";
import { readDays } from "./day-list";

export const DAY_LISTS = ["holidays", "makeupWorkdays", "exchangeOnlyClosures"] as const;
export type DayList = (typeof DAY_LISTS)[number];

export const CLOSURE_SCOPES = ["all", "exchange"] as const;
export type ClosureScope = (typeof CLOSURE_SCOPES)[number];

const entries = z.array(z.string().max(40)).max(366);
export const dayListsSchema = z.object({
  holidays: entries.min(1),
  makeupWorkdays: entries,
  exchangeOnlyClosures: entries,
});

export const isWeekend = (date: string): boolean => weekdayOf(date) % 6 === 0;

const inOrder = (dates: string[]): string[] => [...new Set(dates)].sort();

/** A year as the operator typed it, unconfirmed until it has been checked against the notice. */
export function readYear(year: string, typed: Record<DayList, string[]>): CalendarYear {
  const read = (field: DayList): string[] =>
    inOrder(
      typed[field].flatMap((entry) => {
        return fieldValue(field, readDays(year, entry));
      }),
    );
  const [off, makeupWorkdays, closures] = [read("holidays"), read("makeupWorkdays"), read("exchangeOnlyClosures")];

  const weekday = makeupWorkdays.find((date) => !isWeekend(date));
  if (weekday) throw invalid({ field: "makeupWorkdays", code: "MAKEUP_ON_WEEKDAY", params: { date: weekday } });
  for (const [field, dates] of Object.entries({ makeupWorkdays, exchangeOnlyClosures: closures })) {
    const date = dates.find((listed) => off.includes(listed));
    if (date) throw invalid({ field, code: "ALSO_A_HOLIDAY", params: { date } });
  }
  // A notice gives a holiday with the weekends inside it, which are shut anyway.
  const weekdays = (dates: string[]): string[] => dates.filter((date) => !isWeekend(date));
  return { confirmed: false, holidays: weekdays(off), makeupWorkdays, exchangeOnlyClosures: weekdays(closures) };
}

export const isShut = (calendar: Calendar, date: string, scope: ClosureScope): boolean =>
  !isWorkingDay(calendar, scope === "all" ? "bank" : "exchange", date);

/** The year of `date`, with that day shut for everyone or for the exchanges alone. */
export function withClosure(calendar: Calendar, date: string, scope: ClosureScope): CalendarYear {
  if (isShut(calendar, date, scope)) throw invalid({ field: "date", code: "ALREADY_CLOSED", params: { date } });
  const year = calendarYearOf(calendar, date);
  if (scope === "exchange") return { ...year, exchangeOnlyClosures: inOrder([...year.exchangeOnlyClosures, date]) };
  const without = (dates: string[]): string[] => dates.filter((listed) => listed !== date);
  return {
    confirmed: year.confirmed,
    holidays: isWeekend(date) ? year.holidays : inOrder([...year.holidays, date]),
    makeupWorkdays: without(year.makeupWorkdays),
    exchangeOnlyClosures: without(year.exchangeOnlyClosures),
  };
}

/** The days whose standing differs between two versions of a year. */
export function changedDays(before: CalendarYear | undefined, after: CalendarYear): string[] {
  return inOrder(
    DAY_LISTS.flatMap((list) => {
      const [old, current] = [before?.[list] ?? [], after[list]];
      return [...old, ...current].filter((date) => old.includes(date) !== current.includes(date));
    }),
  );
}
