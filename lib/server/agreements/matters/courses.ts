import type { MatterDefinition } from "@/lib/domain/agreements/matters/matter";
import { groupBy } from "@/lib/domain/platform/group-by";
import type { Matter } from "@/lib/server/generated/prisma/client";
import type { Tx } from "@/lib/server/platform/database/client";
import { isOfKind, type MatterOf, OLDEST_MATTER_FIRST } from "./kind";

export interface CourseOf<Kind extends MatterDefinition> {
  first: MatterOf<Kind>;
  /** Those that are confirmed, oldest first, with the first. */
  steps: Matter[];
  /** The step that awaits its second person. */
  pending?: Matter;
}

/** The courses that confirmed matters of one kind began in these funds, oldest first. Most funds have none. */
export async function coursesBegunBy<Kind extends MatterDefinition>(
  tx: Tx,
  definition: Kind,
  fundIds: Iterable<string>,
): Promise<CourseOf<Kind>[]> {
  const where = { fundId: { in: Array.from(fundIds) }, kind: definition.name, status: "confirmed" } as const;
  const ids = (await tx.matter.findMany({ where, select: { id: true } })).map(({ id }) => id);
  if (ids.length === 0) return [];
  const rows = await tx.matter.findMany({
    where: { courseId: { in: ids }, status: { in: ["confirmed", "pending"] } },
    orderBy: OLDEST_MATTER_FIRST,
  });
  return [...groupBy(rows, ({ courseId }) => courseId).values()].map((course) => ({
    first: firstStep(course, definition),
    steps: course.filter(({ status }) => status === "confirmed"),
    pending: course.find(({ status }) => status === "pending"),
  }));
}

export const stepsOf = <Kind extends MatterDefinition>(steps: readonly Matter[], definition: Kind): MatterOf<Kind>[] =>
  (steps as readonly { kind: string }[]).filter(isOfKind(definition));

export const hasStep = (steps: readonly { kind: string }[], { name }: MatterDefinition): boolean =>
  steps.some(({ kind }) => kind === name);

function required<Step>(step: Step | undefined, { name }: MatterDefinition): Step {
  if (!step) throw new Error(`A course lacks its ${name}.`);
  return step;
}

/** For a step that the course is known to have. */
export const firstStep = <Kind extends MatterDefinition>(steps: readonly Matter[], definition: Kind): MatterOf<Kind> =>
  required(stepsOf(steps, definition)[0], definition);

export const lastStep = <Kind extends MatterDefinition>(steps: readonly Matter[], definition: Kind): MatterOf<Kind> =>
  required(stepsOf(steps, definition).at(-1), definition);
