import type { Actor } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { isUuid } from "@/lib/domain/platform/text";
import { instructionFrom } from "@/lib/server/instructions/lifecycle/rows";
import { type InstructionView, viewOf } from "@/lib/server/instructions/lifecycle/view";
import { visibleInstructions } from "@/lib/server/platform/access/instructions";
import { db } from "@/lib/server/platform/runtime";

export async function getInstruction(actor: Actor, id: string): Promise<InstructionView> {
  if (!isUuid(id)) throw notFound();
  const where = { id, AND: await visibleInstructions(actor) };
  const row = await db().instruction.findFirst({ where, include: { fund: { select: { name: true } } } });
  if (!row) throw notFound();
  return viewOf(instructionFrom(row), row.fund);
}
