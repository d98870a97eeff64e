import type { Actor } from "@/lib/domain/platform/actor";
import { instructionFrom } from "@/lib/server/instructions/lifecycle/rows";
import { type InstructionView, viewOf } from "@/lib/server/instructions/lifecycle/view";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { formerNameAt, formerNamesOf } from "@/lib/server/platform/access/former-names";
import { visibleInstructions } from "@/lib/server/platform/access/instructions";
import { db } from "@/lib/server/platform/runtime";

export async function getInstruction(actor: Actor, id: string): Promise<InstructionView> {
  const where = { id, AND: await visibleInstructions(actor) };
  const row = await findById(id, () =>
    db().instruction.findFirst({ where, include: { fund: { select: { name: true } } } }),
  );
  const former = row.receivedAt && formerNameAt(await formerNamesOf(db(), [row.fundId]), row.fundId, row.receivedAt);
  return viewOf(instructionFrom(row), { name: former ?? row.fund.name });
}
