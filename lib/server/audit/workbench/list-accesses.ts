import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { isUuid, momentText } from "@/lib/domain/platform/text";
import { momentAt, toIso } from "@/lib/domain/platform/time";
import { logFilterSchema } from "@/lib/server/identity/sign-in/list-organisation-log";
import { visibleInstructions } from "@/lib/server/platform/access/instructions";
import { bodyOf } from "@/lib/server/platform/log/log-event";
import { paging } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";

const PAGE = paging(100);
export const ACCESS_ACTIONS = ["view", "export"] as const;

export const accessFilterSchema = logFilterSchema
  .omit({ topic: true })
  .extend({ action: z.enum(ACCESS_ACTIONS).optional() });

const accessSchema = z.object({
  seq: z.int(),
  at: momentText,
  person: z.string(),
  action: z.enum(ACCESS_ACTIONS),
  what: z.string(),
  path: z.string().nullable().describe("The page or route, with its filters"),
  about: z.string().describe("The fund, number or period, where the path does not show it"),
});
export type Access = z.output<typeof accessSchema>;
export const accessPageSchema = z.object({ items: z.array(accessSchema), nextCursor: z.int().nullable() });

const instructionIn = (path: string | null): string => /^\/instructions\/([^/?]+)/.exec(path ?? "")?.[1] ?? "";

/** What the people of the asker's firm have viewed and exported, newest first. */
export async function listAccesses(
  actor: Actor,
  { person, action, from, to, cursor }: z.output<typeof accessFilterSchema>,
): Promise<z.output<typeof accessPageSchema>> {
  const rows = await db().logEntry.findMany({
    where: {
      logId: actor.organisationId,
      kind: { in: (action ? [action] : ACCESS_ACTIONS).map((name) => `audit.${name}`) },
      actorId: person,
      seq: { lt: cursor },
      at: { gte: from && momentAt(from, "00:00"), lt: to && momentAt(to, "24:00") },
    },
    select: { seq: true, at: true, kind: true, body: true },
    orderBy: { seq: "desc" },
    take: PAGE.take,
  });
  const accesses = rows.map(({ seq, at, kind, body }): Access => {
    const { actor: by, what, fundCode, detail } = bodyOf({ kind, body }, "audit.view", "audit.export");
    const { path, ...rest } = detail ?? {};
    return {
      ...{ seq, at: toIso(at), person: by?.name ?? "", what, action: kind === "audit.view" ? "view" : "export" },
      path: typeof path === "string" ? path : null,
      about: [fundCode, ...Object.values(rest)].filter(Boolean).join(" "),
    };
  });
  const ids = accesses.map(({ path }) => instructionIn(path)).filter(isUuid);
  const instructions = await db().instruction.findMany({
    where: { id: { in: ids }, AND: await visibleInstructions(actor) },
    select: { id: true, number: true },
  });
  const numbers = new Map(instructions.map(({ id, number }) => [id, number]));
  const items = accesses.map((access) => ({
    ...access,
    about: numbers.get(instructionIn(access.path)) ?? access.about,
  }));
  return PAGE.cut(items, ({ seq }) => seq);
}

export function listColleagues({ organisationId }: Actor): Promise<{ id: string; name: string }[]> {
  const select = { id: true, name: true } as const;
  return db().person.findMany({ where: { organisationId }, select, orderBy: { username: "asc" } });
}
