import { randomUUID } from "node:crypto";
import { z } from "zod";
import { refusal } from "@/lib/domain/platform/refusal";
import { text, uuidText } from "@/lib/domain/platform/text";
import { findInstruction } from "@/lib/server/platform/access/instructions";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { MAX_TEMPLATES } from "./templates";

export const templateSchema = z.object({
  instructionId: uuidText,
  name: text(60),
  keepsAmount: z.boolean().default(false),
});

export async function saveTemplate(caller: Caller, input: z.output<typeof templateSchema>): Promise<{ id: string }> {
  const { instructionId, name, keepsAmount } = input;
  const { fundId } = await findInstruction(caller.actor, instructionId);
  requireRole(caller.actor, "maker");
  const managerId = caller.actor.organisationId;

  // The organisation's lock too, since names and the limit span its funds.
  return write(caller, [fundId, managerId], async (w) => {
    const others = await w.tx.instructionTemplate.findMany({ where: { managerId }, select: { name: true } });
    if (others.some((other) => other.name === name)) throw refusal("TEMPLATE_NAME_TAKEN", { name }, "name");
    if (others.length >= MAX_TEMPLATES) throw refusal("TOO_MANY_TEMPLATES", { max: MAX_TEMPLATES });
    const { content, digest } = await w.tx.instruction.findUniqueOrThrow({ where: { id: instructionId } });
    const id = randomUUID();
    await w.tx.instructionTemplate.create({
      data: { id, managerId, fundId, name, keepsAmount, content, createdAt: w.now },
    });
    w.record({ log: fundId, kind: "template.save", audience: "manager", subjectId: id, body: { ...input, digest } });
    return { id };
  });
}
