import type { Actor } from "@/lib/domain/platform/actor";
import { refusal } from "@/lib/domain/platform/refusal";
import { addDays, beijingDate } from "@/lib/domain/platform/time";
import { covers, grantsOf, type Reach } from "@/lib/server/platform/access/grants";
import { now } from "@/lib/server/platform/runtime";

/** Grants that touch or overlap count as one. A gap could only begin on `from` or on the day after a grant. */
export function requireGranted(grants: Reach[], from: string, to: string, field: string): void {
  const dayAfter = grants.flatMap(({ toDate }) => (toDate && toDate >= from && toDate < to ? addDays(toDate, 1) : []));
  const date = [from, ...dayAfter].find((day) => !grants.some((grant) => covers(grant, day)));
  if (date) throw refusal("DAY_NOT_GRANTED", { date }, field);
}

/** An auditor's grants on a fund, with the last day of them that has come. */
export async function grantedDays(actor: Actor, fundId: string): Promise<{ grants: Reach[]; lastDay: string }> {
  const [grants, today] = [await grantsOf(actor, fundId), beijingDate(now())];
  const begun = grants.filter(({ fromDate }) => (fromDate ?? today) <= today);
  const ends = begun.map(({ toDate }) => (toDate && toDate < today ? toDate : today));
  return { grants, lastDay: ends.sort().at(-1) ?? today };
}
