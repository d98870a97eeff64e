import { DAYS_BEFORE_OPENING } from "@/lib/domain/accounting/valuation/days";
import { addDays, beijingDate } from "@/lib/domain/platform/time";
import type { Setting } from "@/lib/server/agreements/matters/kind";

/** An exception goes back no further than a fund's valuations may. */
export async function firstValuationDay({ tx, fund, now }: Setting): Promise<string> {
  const { openedAt } = await tx.fund.findUniqueOrThrow({ where: { id: fund.id }, select: { openedAt: true } });
  return addDays(beijingDate(openedAt ?? now), -DAYS_BEFORE_OPENING);
}

/** A closure that is known ahead is within a year. Anything later is a slip of the keys. */
export const lastForeseenDay = ({ today }: Setting): string => addDays(today, 366);
