import { isWorkingDay, latestWorkingDay } from "@/lib/domain/agreements/calendar/calendar";
import { daysFrom, firstDayOf, monthBefore, monthOf } from "@/lib/domain/instructions/debts/fee-months";
import { addDays } from "@/lib/domain/platform/time";
import { enterValuations } from "@/lib/server/accounting/valuation/enter-valuations";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { DEMO_FUND_CODES } from "../../parts";
import type { Scene } from "../../scene";
import { confirmSampleFee, sampleSlip, sampleValuation } from "../../valuations";

/** Valuations since before last month, so that its fees are ready; yesterday's disagrees for one fund. */
export const fees: Scene = ({ stage, day, minutesAgo }) => {
  const month = monthBefore(monthOf(day(0)));

  async function play(): Promise<void> {
    const calendar = await loadCalendar();
    const first = latestWorkingDay(calendar, "exchange", addDays(firstDayOf(month), -1));
    const days = daysFrom(first, day(-1)).filter((date) => isWorkingDay(calendar, "exchange", date));
    for (const username of ["maker", "clerk"]) {
      const items = DEMO_FUND_CODES.flatMap((code) =>
        days.flatMap((date) => sampleValuation(code, date, date === day(-1) ? sampleSlip(username, code, -1) : 0)),
      );
      await enterValuations(await stage.caller(username), { items });
    }
    // In the calendar's very first months there is no whole month to confirm.
    if (first < firstDayOf(month))
      await confirmSampleFee(stage, "signer", { code: "DEMO04", month, type: "MANAGEMENT_FEE" });
  }

  return [[minutesAgo(55), play]];
};
