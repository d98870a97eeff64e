import type { Side } from "@/lib/domain/platform/actor";
import { OPEN } from "@/lib/domain/platform/instruction-statuses";
import { conflict } from "@/lib/domain/platform/refusal";
import type { Tx } from "@/lib/server/platform/database/client";
import type { Write } from "@/lib/server/platform/write";

/** How many sent instructions are unfinished, and the number of one. */
export async function findUnderWay(tx: Tx, fundId: string): Promise<{ count: number; number: string } | null> {
  const bounceProposed = { progress: { path: ["proposal", "action"], equals: "bounce" } };
  const where = { fundId, OR: [{ status: { in: [...OPEN, "PAYING" as const] } }, bounceProposed] };
  const [first, count] = [await tx.instruction.findFirst({ where }), await tx.instruction.count({ where })];
  return first && { count, number: first.number };
}

/** One that the bank may have had by fax must never also come to it in its queue. */
export async function requireNoneUnderWay(tx: Tx, fundId: string, side: Side): Promise<void> {
  const underWay = side === "custodian" && (await findUnderWay(tx, fundId));
  if (underWay) throw conflict("JOIN_AWAITS_INSTRUCTIONS", underWay);
}

export async function takeJoinedParty({ tx }: Write, fundId: string, data: object): Promise<void> {
  await tx.instruction.updateMany({ where: { fundId }, data });
  await tx.paper.updateMany({ where: { fundId }, data });
}
