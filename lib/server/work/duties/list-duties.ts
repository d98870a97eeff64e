import { z } from "zod";
import { firstDayOf, lastDayOf, monthOf } from "@/lib/domain/instructions/debts/fee-months";
import type { Actor } from "@/lib/domain/platform/actor";
import { shortTitleOf } from "@/lib/domain/platform/short-name";
import { dateText, monthText, optionalText } from "@/lib/domain/platform/text";
import { beijingDate, momentAt } from "@/lib/domain/platform/time";
import { translate } from "@/lib/i18n/translate";
import type { Locale } from "@/lib/i18n/types";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { offsetCursor, paging } from "@/lib/server/platform/paging";
import { now } from "@/lib/server/platform/runtime";
import { readItems } from "@/lib/server/work/items/read-items";
import type { Place } from "@/lib/server/work/items/refresh-items";
import { organisationOf } from "@/lib/server/work/organisation";
import { connectDuties, defaultDuties } from "./clearing-duties";
import { cureDuties } from "./cure-duties";
import { type Duty, DUTY_KINDS } from "./duty";
import { comingFeeDuties, feeDuties, valuationDuties } from "./fee-duties";
import { letterDuties, noticeDuties, paperDuties } from "./paper-duties";
import { planDuties, settlementDuties } from "./registrar-duties";
import { reportDuties } from "./report-duties";

const PAGE = paging(100);

export const CALENDAR: Place<Duty> = {
  name: "calendar",
  sources: {
    settlementDuties,
    connectDuties,
    defaultDuties,
    planDuties,
    feeDuties,
    valuationDuties,
    noticeDuties,
    paperDuties,
    letterDuties,
    cureDuties,
    reportDuties,
  },
};

export const dutyFilterSchema = z
  .object({
    month: monthText.regex(/^2/, "NOT_A_MONTH").describe("This month unless given"),
    date: dateText.regex(/^2/, "NOT_A_DATE").describe("List one day only"),
    kind: z.enum(DUTY_KINDS),
    fund: optionalText(20).describe("A fund's code"),
    cursor: offsetCursor,
  })
  .partial();
export type DutyFilter = z.output<typeof dutyFilterSchema>;

const dutySchema = z.object({
  kind: z.enum(DUTY_KINDS),
  date: z.string(),
  time: z.string().nullable(),
  overdue: z.boolean(),
  fundCode: z.string(),
  fund: z.string().describe("Its short name and code; of a duty for several funds, their codes"),
  task: z.string(),
  amount: z.object({ value: z.string(), currency: z.string() }).optional(),
  href: z.string(),
});
export type DutyView = z.infer<typeof dutySchema>;

export const dutyCalendarSchema = z.object({
  month: z.string(),
  today: z.string(),
  days: z.array(
    z.object({ date: z.string(), overdue: z.boolean(), counts: z.partialRecord(z.enum(DUTY_KINDS), z.int()) }),
  ),
  items: z.array(dutySchema),
  nextCursor: z.int().nullable(),
});
export type DutyCalendar = z.infer<typeof dutyCalendarSchema>;

function countByDay(duties: DutyView[]): DutyCalendar["days"] {
  const days = new Map<string, DutyCalendar["days"][number]>();
  for (const { date, kind, overdue } of duties) {
    const day = days.get(date) ?? { date, overdue, counts: {} };
    day.counts[kind] = (day.counts[kind] ?? 0) + 1;
    days.set(date, day);
  }
  return [...days.values()];
}

/** What the asker's side still has to do in a month, soonest first. The current month also lists all that is overdue. */
export async function listDuties(actor: Actor, filter: DutyFilter, locale: Locale): Promise<DutyCalendar> {
  requireSide(actor);
  const moment = now();
  const today = beijingDate(moment);
  const { kind, fund, cursor = 0, month = monthOf(filter.date ?? today) } = filter;
  const from = today.startsWith(month) ? "" : firstDayOf(month);
  const until = lastDayOf(month);
  const found = await Promise.all([readItems(organisationOf(actor), CALENDAR), comingFeeDuties(actor, today, until)]);
  const titles = new Map((await listOpenFunds(actor)).map((one) => [one.code, shortTitleOf(one)]));
  const duties = found
    .flat()
    .filter((duty) => from <= duty.date && duty.date <= until && (!kind || duty.kind === kind))
    .filter(({ fundCode }) => !fund || fundCode.split(" ").includes(fund))
    .map((duty) => ({ duty, dueAt: momentAt(duty.date, duty.time ?? "23:59").getTime() }))
    .sort(
      (a, b) =>
        a.dueAt - b.dueAt || a.duty.fundCode.localeCompare(b.duty.fundCode) || a.duty.href.localeCompare(b.duty.href),
    )
    .map(({ duty: { kind, date, time, fundCode, amount, href, text, params }, dueAt }) => ({
      ...{ kind, date, time, fundCode, amount, href },
      fund: titles.get(fundCode) ?? fundCode,
      overdue: dueAt < moment.getTime(),
      task: translate(locale, text, params),
    }));
  const listed = duties.filter(({ date }) => !filter.date || date === filter.date);
  return { month, today, days: countByDay(duties), ...PAGE.cutAt(cursor, listed.slice(cursor)) };
}
