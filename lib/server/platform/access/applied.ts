import type { Actor } from "@/lib/domain/platform/actor";
import { addDays, momentAt } from "@/lib/domain/platform/time";
import { db } from "@/lib/server/platform/runtime";
import type { Reach } from "./grants";
import { visibleInstructions } from "./instructions";

/* A grant reaches the notices and terms that applied: those in force in its period, and those that judged its payments. */

export function inForceDuring({ fromDate, toDate }: Reach, time: { effectiveAt: Date; until: Date | null }): boolean {
  if (toDate !== null && time.effectiveAt >= momentAt(addDays(toDate, 1), "00:00")) return false;
  return fromDate === null || time.until === null || time.until > momentAt(fromDate, "00:00");
}

/** A payment can arrive before the period, and the period's last fees are paid after it, each under other papers. */
export async function judgedPayments(actor: Actor, reach: Reach[], paper: "noticeId" | "termsId"): Promise<string[]> {
  const bounded = reach.filter(({ fromDate, toDate }) => fromDate ?? toDate).map(({ fundId }) => fundId);
  if (bounded.length === 0) return [];
  const where = { fundId: { in: bounded }, AND: await visibleInstructions(actor) };
  const rows = await db().instruction.groupBy({ by: [paper], where });
  return rows.flatMap((row) => row[paper] ?? []);
}
