import type { Prisma } from "@/lib/server/generated/prisma/client";
import { db, now } from "@/lib/server/platform/runtime";
import { write } from "@/lib/server/platform/write";
import { changeItem } from "./expected-steps";

export const lateReceipts = (now: Date): Prisma.ExpectedItemWhereInput => ({
  status: "open",
  amount: { gt: 0n },
  dueAt: { lt: now },
});

/** Puts in each fund's log, once, that a receipt had not come by its time. */
export async function recordLateReceipts(): Promise<void> {
  const funds = await db().expectedItem.groupBy({
    by: ["fundId"],
    where: { ...lateReceipts(now()), lateAt: null },
  });
  for (const { fundId } of funds) {
    await write(null, [fundId], async (w) => {
      const items = await w.tx.expectedItem.findMany({ where: { ...lateReceipts(w.now), fundId, lateAt: null } });
      for (const item of items) await changeItem(w, item, "late", { lateAt: w.now });
    });
  }
}
