import { otherPartyOf } from "@/lib/domain/instructions/parties";
import type { Actor } from "@/lib/domain/platform/actor";
import { searchByName } from "@/lib/domain/platform/name-search";
import { notFound } from "@/lib/domain/platform/refusal";
import { shortNameOf } from "@/lib/domain/platform/short-name";
import type { InstructionTemplate } from "@/lib/server/generated/prisma/client";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { fundNames } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { db } from "@/lib/server/platform/runtime";
import { write } from "@/lib/server/platform/write";

export const MAX_TEMPLATES = 500;

export type Template = Pick<InstructionTemplate, "id" | "fundId" | "name" | "content" | "keepsAmount">;

function templateOf({ id, fundId, name, content, keepsAmount }: InstructionTemplate): Template {
  return { id, fundId, name, keepsAmount, content: content };
}

/** A manager's templates are shared among its makers. */
export async function listTemplates(actor: Actor, q = ""): Promise<Template[]> {
  const where = { managerId: actor.organisationId };
  const all = (await db().instructionTemplate.findMany({ where, orderBy: { name: "asc" } })).map(templateOf);
  if (!q) return all;
  const fundOf = await fundNames(all);
  return searchByName(all, q, ({ name, fundId, content }) => [
    ...[name, otherPartyOf(content).name],
    ...[content.fundCode, fundOf(fundId).name, shortNameOf(fundOf(fundId))],
  ]);
}

export async function findTemplate(actor: Actor, id: string): Promise<Template> {
  const where = { id, managerId: actor.organisationId };
  return templateOf(await findById(id, () => db().instructionTemplate.findFirst({ where })));
}

export async function deleteTemplate(caller: Caller, wanted: string): Promise<{ id: string }> {
  const { id, fundId, name } = await findTemplate(caller.actor, wanted);
  requireRole(caller.actor, "maker");
  return write(caller, [fundId], async (w) => {
    if ((await w.tx.instructionTemplate.deleteMany({ where: { id } })).count === 0) throw notFound();
    w.record({ log: fundId, kind: "template.delete", audience: "manager", subjectId: id, body: { name } });
    return { id };
  });
}
