import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { sha256Hex } from "@/lib/domain/platform/log/sha256";
import { text } from "@/lib/domain/platform/text";
import { instructionFrom } from "@/lib/server/instructions/lifecycle/rows";
import { type InstructionView, viewOf } from "@/lib/server/instructions/lifecycle/view";
import { instructionFilterSchema, whereOf } from "@/lib/server/instructions/queries/filter";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { db, now } from "@/lib/server/platform/runtime";

export const USUAL_SAMPLE_SIZE = 25;
const BATCH_SIZE = 5000;

export const sampleQuerySchema = instructionFilterSchema
  .pick({ fund: true, type: true, status: true, from: true, to: true, min: true })
  .extend({ seed: text(64), size: z.coerce.number().int().min(1).max(500).default(USUAL_SAMPLE_SIZE) });

export const sampleSchema = z.object({
  seed: z.string(),
  population: z.int(),
  items: z.array(z.looseObject({ id: z.string(), number: z.string(), ticket: z.string() })),
});

export type Sampled = InstructionView & { ticket: string };

/**
 * Gives each sent instruction the ticket SHA-256("seed:fund code:number") and takes the lowest. Anyone can repeat
 * that from an export, and a larger sample keeps all of a smaller one.
 */
export async function drawSample(
  actor: Actor,
  { seed, size, ...filter }: z.output<typeof sampleQuerySchema>,
): Promise<{ seed: string; population: number; items: Sampled[] }> {
  const where = await whereOf(actor, { ...filter, finding: "sent" }, now());
  const codes = new Map((await listOpenFunds(actor)).map(({ id, code }) => [id, code]));
  let lowest: { id: string; ticket: string }[] = [];
  let population = 0;
  let after: string | undefined;
  do {
    const rows = await db().instruction.findMany({
      where: { id: { gt: after }, AND: where },
      select: { id: true, fundId: true, number: true },
      orderBy: { id: "asc" },
      take: BATCH_SIZE,
    });
    const drawn = rows.map(({ id, fundId, number }) => ({
      id,
      ticket: sha256Hex(`${seed}:${codes.get(fundId)}:${number}`),
    }));
    // The sort is stable, so a paper instruction and its electronic twin keep the order of their ids.
    lowest = [...lowest, ...drawn].sort((a, b) => +(a.ticket > b.ticket) - +(a.ticket < b.ticket)).slice(0, size);
    population += rows.length;
    after = rows[BATCH_SIZE - 1]?.id;
  } while (after);

  const chosen = await db().instruction.findMany({
    where: { id: { in: lowest.map(({ id }) => id) } },
    include: { fund: { select: { name: true } } },
  });
  const items = lowest.flatMap(({ id, ticket }) =>
    chosen.filter((row) => row.id === id).map((row) => ({ ...viewOf(instructionFrom(row), row.fund), ticket })),
  );
  return { seed, population, items };
}
