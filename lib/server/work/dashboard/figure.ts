import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { type InstructionFilter, whereOf } from "@/lib/server/instructions/queries/filter";
import { countInstructions } from "@/lib/server/instructions/queries/list-instructions";
import { db, now } from "@/lib/server/platform/runtime";

export const figureSchema = z.object({
  count: z.int(),
  filter: z.looseObject({}).describe("Given to GET /instructions, it lists exactly these"),
});

/** A count together with the filter that it was counted by, so that the list it opens cannot differ. */
export interface Figure {
  count: number;
  filter: InstructionFilter;
}

export async function figureOf(actor: Actor, filter: InstructionFilter): Promise<Figure> {
  return { count: await countInstructions(actor, filter), filter };
}

/** How many match for each value of a column; moments are keyed by their UTC text. */
export async function countsBy(
  actor: Actor,
  filter: InstructionFilter,
  column: "payDate" | "deadline" | "dueAt",
): Promise<Map<string, number>> {
  const where = await whereOf(actor, filter, now());
  const groups = await db().instruction.groupBy({ by: [column], where, _count: true });
  const keyOf = (value: string | Date): string => (typeof value === "string" ? value : value.toISOString());
  return new Map(groups.map((group) => [keyOf(group[column]), group._count]));
}
