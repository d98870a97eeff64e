import { groupBy } from "@/lib/domain/platform/group-by";
import { addDays, beijingDate } from "@/lib/domain/platform/time";
import { closed } from "@/lib/domain/supervision/breaches/standing";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { plainReader, type Reader } from "@/lib/server/platform/reader";
import { type Write, write } from "@/lib/server/platform/write";
import { saveBreach } from "./save-breach";

/* What changes a breach without any table: new terms, a new calendar, and time. */

export async function endRemovedLimits(w: Write, fundId: string): Promise<void> {
  const open = await w.tx.breach.findMany({ where: { fundId, ending: null } });
  if (open.length === 0) return;
  await w.flush();
  const { termsId } = await w.tx.fund.findUniqueOrThrow({ where: { id: fundId }, select: { termsId: true } });
  const { limits } = (await termsOf(w.tx, termsId ?? "")).supervision;
  const today = beijingDate(w.now);
  for (const breach of open) {
    if (limits.some(({ id, kind }) => id === breach.limitId && kind !== "manual" && kind !== "define")) continue;
    // Tables up to yesterday may yet come, to be judged by the old terms.
    await saveBreach(w, breach, { state: closed(breach.state, { how: "removed", on: today }, addDays(today, -1)) });
  }
}

const outdated = ({ calendarVersion, now }: Reader): Prisma.BreachWhereInput => ({
  urgentOn: { not: null },
  OR: [
    { calendarVersion: { lt: calendarVersion } },
    {
      ...{ ending: null, missed: false, cureBy: { lt: beijingDate(now) } },
      state: { path: ["limit", "onTrades"], equals: true },
    },
  ],
});

/** Counts cure dates again on a changed calendar, and notes breaches on trades that have outlived theirs. */
export async function redateBreaches(): Promise<void> {
  const reader = await plainReader(null);
  const due = await reader.tx.breach.findMany({ where: outdated(reader), select: { fundId: true } });
  for (const fundId of groupBy(due, (breach) => breach.fundId).keys())
    await write(null, [fundId], async (w) => {
      if (w.isClosed(fundId)) return;
      w.mayLogNothing();
      for (const breach of await w.tx.breach.findMany({ where: { fundId, ...outdated(w) } }))
        await saveBreach(w, breach, { state: breach.state });
    });
}
