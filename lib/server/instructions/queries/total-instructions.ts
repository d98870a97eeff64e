import { type FlowTotal, totalsByFlow } from "@/lib/domain/instructions/totals";
import type { Actor } from "@/lib/domain/platform/actor";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { db, now } from "@/lib/server/platform/runtime";
import { type InstructionFilter, whereOf } from "./filter";

/** Over all pages of a list. It reads every row that matches. */
export async function totalInstructions(actor: Actor, filter: InstructionFilter): Promise<FlowTotal[]> {
  const where = await whereOf(actor, filter, now());
  const groups = await db().instruction.groupBy({
    by: ["flow", "currency"],
    where,
    _count: true,
    _sum: { amount: true },
  });
  return totalsByFlow(
    groups.map(({ flow, currency, _count: count, _sum: { amount } }) => ({
      ...{ flow, currency, count },
      amount: toDecimal(amount ?? 0n, currency),
    })),
  );
}

/** It stops reading at `most`, so a screen can ask before it adds up a whole history. */
export async function matchesMoreThan(actor: Actor, filter: InstructionFilter, most: number): Promise<boolean> {
  const where = await whereOf(actor, filter, now());
  // In the order of an index. With none given, Prisma would sort them all by id.
  const orderBy = { payDate: "desc" } as const;
  return (await db().instruction.findFirst({ where, orderBy, skip: most, select: { id: true } })) !== null;
}
