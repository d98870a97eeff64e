import type { Calendar } from "@/lib/domain/agreements/calendar/calendar";
import type { ClearingDue } from "@/lib/domain/agreements/duties/clearing";
import type { FoundIn } from "@/lib/domain/agreements/matters/matter";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { fundingTimeOf } from "@/lib/domain/cash/expected";
import { refusal } from "@/lib/domain/platform/refusal";
import { deadlineAfter } from "./clearing-day";
import type { DEFAULT, DefaultType } from "./default";

/** `name` and `pay` are the manager's last moments. `stop` and `sell` are first days. */
export type TimetableRow = NonNullable<FoundIn<typeof DEFAULT>["timetable"]>[number];

/** A day to pay by, and what follows from the next. */
export function payThen(calendar: Calendar, date: string, due: ClearingDue, step?: "stop" | "sell"): TimetableRow[] {
  const pay = { step: "pay", ...deadlineAfter(calendar, date, due) } as const;
  return step ? [pay, { step, ...deadlineAfter(calendar, pay.date, { days: 1, time: "00:00" }) }] : [pay];
}

/** Where the terms give a default no time of its own, it has been due since the settlement's funding time. */
export function timetableOf(
  calendar: Calendar,
  terms: Terms,
  { type, date, custodianInDefault }: { type: DefaultType; date: string; custodianInDefault: boolean },
): TimetableRow[] {
  const { securitiesBy, cashBy, repoBy, connectBy, advanceBy, nameBy } = terms.duties.clearing.times;
  const due = { securities: securitiesBy, cash: cashBy, repo: repoBy, connect: connectBy, advance: advanceBy }[type];
  if (!due && type === "advance") throw refusal("ADVANCE_NOT_AGREED", {}, "values.type");
  if (!due) return payThen(calendar, date, fundingTimeOf(terms));
  const then = ({ securities: undefined, cash: "sell", repo: undefined, connect: "stop", advance: "sell" } as const)[
    type
  ];
  const rows = payThen(calendar, date, due, then);
  const mustName = type === "cash" && custodianInDefault && nameBy;
  return mustName ? [{ step: "name", ...deadlineAfter(calendar, date, nameBy) }, ...rows] : rows;
}
