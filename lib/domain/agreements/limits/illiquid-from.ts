import { addWorkingDays, type Calendar } from "@/lib/domain/agreements/calendar/calendar";
import { attempt } from "@/lib/domain/platform/refusal";

/** Undefined in a year that the calendar lacks, which leaves whatever needs it unknown. */
export function tradingDaysOn(calendar: Calendar, date: string, days: number): string | undefined {
  const found = attempt(() => addWorkingDays(calendar, "exchange", date, days));
  return found.ok ? found.value : undefined;
}

/** A deposit or reverse repo with ten or more trading days to run is illiquid. */
export const illiquidFromOn = (calendar: Calendar, date: string): string | undefined =>
  tradingDaysOn(calendar, date, 10);
