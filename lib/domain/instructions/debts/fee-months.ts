import { FEE_TYPES } from "@/lib/domain/platform/instruction-types";
import { addDays, daysBetween } from "@/lib/domain/platform/time";

/* A month is "YYYY-MM". */

export const monthOf = (date: string): string => date.slice(0, 7);
export const firstDayOf = (month: string): string => `${month}-01`;
export const monthAfter = (month: string): string => monthOf(addDays(firstDayOf(month), 31));
export const monthBefore = (month: string): string => monthOf(addDays(firstDayOf(month), -1));
export const lastDayOf = (month: string): string => addDays(firstDayOf(monthAfter(month)), -1);

interface Dated {
  type: string;
  payDate: string;
  period?: string | null;
}

/** The month that a fee pays for: the one it names, or else the last that ended before its payment date. */
export const feeMonthOf = ({ period, payDate }: Omit<Dated, "type">): string => period ?? monthBefore(monthOf(payDate));

/** A fee with its month written in, so that it is seen and signed. Anything else is left as it is. */
export const withFeeMonth = <Typed extends Dated>(typed: Typed): Typed =>
  FEE_TYPES.some((fee) => fee === typed.type) ? { ...typed, period: feeMonthOf(typed) } : typed;

/** Both ends included. */
export const daysFrom = (first: string, last: string): string[] =>
  Array.from({ length: Math.max(0, daysBetween(first, last) + 1) }, (_, index) => addDays(first, index));

export function daysInYearOf(date: string): number {
  const year = date.slice(0, 4);
  return daysBetween(`${year}-01-01`, `${year}-12-31`) + 1;
}
