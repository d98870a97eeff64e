import type { Actor } from "@/lib/domain/people/actor";
import { notFound } from "@/lib/domain/refusal";
import { isUuid } from "@/lib/domain/text";
import { visibleInstructions } from "@/lib/server/access/instructions";
import { db } from "@/lib/server/platform/runtime";
import { instructionFrom } from "./rows";
import { type InstructionView, viewOf } from "./view";

export async function getInstruction(actor: Actor, id: string): Promise<InstructionView> {
  if (!isUuid(id)) throw notFound();
  const where = { id, AND: await visibleInstructions(actor) };
  const row = await (await db()).instruction.findFirst({ where, include: { fund: { select: { name: true } } } });
  if (!row) throw notFound();
  return viewOf(instructionFrom(row), row.fund);
}
