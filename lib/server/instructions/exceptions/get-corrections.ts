import { z } from "zod";
import { type Difference, differencesBetween } from "@/lib/domain/instructions/exceptions/differences";
import type { Instruction } from "@/lib/domain/instructions/instruction";
import type { Actor } from "@/lib/domain/platform/actor";
import { STATUSES } from "@/lib/domain/platform/instruction-statuses";
import { instructionFrom } from "@/lib/server/instructions/lifecycle/rows";
import { visibleInstructions } from "@/lib/server/platform/access/instructions";
import { db } from "@/lib/server/platform/runtime";

const endSchema = z.object({
  id: z.string(),
  number: z.string(),
  status: z.enum(STATUSES),
  reason: z.string().nullable(),
});

export const correctionSchema = z.object({
  original: endSchema,
  replacement: endSchema,
  differences: z.array(z.object({ field: z.string(), before: z.string(), after: z.string() })),
});

type End = z.output<typeof endSchema>;

export type Replacement = Omit<z.infer<typeof correctionSchema>, "differences"> & { differences: Difference[] };

const endOf = ({ id, content, status, progress }: Instruction): End => ({
  id,
  number: content.number,
  status,
  reason: progress.reason,
});

/** What an instruction corrects and what corrects it, oldest first, where the asker may see both ends. */
export async function getCorrections(
  actor: Actor,
  { id, content }: Pick<Instruction, "id" | "content">,
): Promise<Replacement[]> {
  const linked = [{ id: { in: [id, content.replaces ?? id] } }, { replacesId: id }];
  const where = { OR: linked, AND: await visibleInstructions(actor) };
  const rows = await db().instruction.findMany({ where, orderBy: { createdAt: "asc" } });
  const seen = rows.map(instructionFrom);
  return seen.flatMap((replacement) => {
    const original = seen.find((other) => other.id === replacement.content.replaces);
    if (!original) return [];
    const differences = differencesBetween(original.content, replacement.content);
    return [{ original: endOf(original), replacement: endOf(replacement), differences }];
  });
}
