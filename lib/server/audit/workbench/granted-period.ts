import type { Actor } from "@/lib/domain/platform/actor";
import { daysOutside } from "@/lib/domain/platform/period";
import { refusal } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
import { daysOf, grantsOf, type Reach } from "@/lib/server/platform/access/grants";
import { now } from "@/lib/server/platform/runtime";

/** For an answer that would be wrong, and not merely short, with days missing. */
export function requireGranted(grants: Reach[], from: string, to: string, field: string): void {
  const [gap] = daysOutside({ from, to }, grants.map(daysOf));
  if (gap) throw refusal("DAY_NOT_GRANTED", { date: gap.from ?? from }, field);
}

/** The last granted day that has come. */
export function lastGrantedDay(grants: Reach[]): string {
  const today = beijingDate(now());
  const begun = grants.filter(({ fromDate }) => (fromDate ?? today) <= today);
  const ends = begun.map(({ toDate }) => (toDate && toDate < today ? toDate : today));
  return ends.sort().at(-1) ?? today;
}

export async function grantedDays(actor: Actor, fundId: string): Promise<{ grants: Reach[]; lastDay: string }> {
  const grants = await grantsOf(actor, fundId);
  return { grants, lastDay: lastGrantedDay(grants) };
}
