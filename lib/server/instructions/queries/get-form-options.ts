import { addWorkingDays, isWorkingDay } from "@/lib/domain/agreements/calendar/calendar";
import type { Actor } from "@/lib/domain/platform/actor";
import { attempt } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { listRunningFunds } from "@/lib/server/platform/access/funds";
import { runtime } from "@/lib/server/platform/runtime";

interface FormOptions {
  funds: { code: string; name: string }[];
  /** Today, or the next working day; empty where the calendar cannot say. */
  payDate: string;
}

/** What the instruction form starts from. */
export async function getFormOptions(actor: Actor): Promise<FormOptions> {
  const [funds, calendar] = await Promise.all([listRunningFunds(actor), loadCalendar()]);
  const { clock } = runtime();
  const today = beijingDate(clock.now());
  const payDate = attempt(() =>
    isWorkingDay(calendar, "exchange", today) ? today : addWorkingDays(calendar, "exchange", today, 1),
  );
  return { funds: funds.map(({ code, name }) => ({ code, name })), payDate: payDate.ok ? payDate.value : "" };
}
