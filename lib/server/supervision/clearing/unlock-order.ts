import { requireBetween } from "@/lib/domain/agreements/matters/require-dates";
import { divideHalfUp, yuan } from "@/lib/domain/platform/money/money";
import { SUM_DECIMALS, summandOf } from "@/lib/domain/platform/money/stated-total";
import { conflict, invalid } from "@/lib/domain/platform/refusal";
import { momentAt } from "@/lib/domain/platform/time";
import { deadlineAfter, requireTradingDay } from "@/lib/domain/supervision/clearing/clearing-day";
import { UNLOCK_ORDER } from "@/lib/domain/supervision/clearing/default";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { matterKind } from "@/lib/server/agreements/matters/kind";

export const unlockOrder = matterKind({
  definition: UNLOCK_ORDER,
  isOpen: ({ terms }) => terms.duties.clearing.times.unlockBy !== null,
  async drawUp(setting, { date, code, quantity, lastClose }) {
    requireBetween("date", date, null, setting.today);
    requireTradingDay(await calendarOf(setting), date, "values.date");
    const percent = BigInt(setting.terms.duties.clearing.coverPercent ?? 100);
    const cover = divideHalfUp(summandOf(quantity) * summandOf(lastClose) * percent, 10n ** BigInt(2 * SUM_DECIMALS));
    if (cover === 0n) throw invalid({ field: "values.quantity", code: "REQUIRED" });
    return { date, title: `${code} ${date}`, key: `unlock:${code}:${date}`, found: { cover: yuan(cover) } };
  },
  // Only its sending is timed: the custodian may answer after the hour.
  async answerBy(setting, { date }) {
    const { unlockBy } = setting.terms.duties.clearing.times;
    const due = unlockBy && deadlineAfter(await calendarOf(setting), date, unlockBy);
    if (due && setting.now > momentAt(due.date, due.time))
      throw conflict("UNLOCK_TOO_LATE", { at: `${due.date} ${due.time}` });
    return due?.date ?? null;
  },
});
