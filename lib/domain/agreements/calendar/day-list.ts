import type { Parsed } from "@/lib/domain/platform/refusal";
import { addDays, daysBetween, isDate } from "@/lib/domain/platform/time";

const DAY = /^(?:(\d{4})[-/.年])?(\d{1,2})[-/.月](\d{1,2})日?$/;
const DAY_OF_SAME_MONTH = /^(\d{1,2})日$/;

function readDay(year: string, typed: string, sameMonthAs?: string): string | null {
  const short = sameMonthAs && DAY_OF_SAME_MONTH.exec(typed);
  const [, ownYear = year, month = "", day = ""] = short
    ? [typed, year, sameMonthAs.slice(5, 7), short[1]]
    : (DAY.exec(typed) ?? []);
  const date = `${ownYear}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  return isDate(date) && ownYear === year ? date : null;
}

/** The days of one year that an entry names: 2028-10-01, 10-01, 10-01~10-07 or, as the notice has it, 10月1日至7日. */
export function readDays(year: string, entry: string): Parsed<string[]> {
  const [start = "", end, ...surplus] = entry.normalize("NFKC").replace(/\s/g, "").split(/[~至]/);
  const first = readDay(year, start);
  const last = first && end !== undefined ? readDay(year, end, first) : first;
  if (!first || !last || last < first || surplus.length > 0)
    return { ok: false, code: "NOT_A_DAY_OF_YEAR", params: { entry, year } };
  return { ok: true, value: Array.from({ length: daysBetween(first, last) + 1 }, (_, index) => addDays(first, index)) };
}
