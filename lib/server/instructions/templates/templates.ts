import type { InstructionContent } from "@/lib/domain/instructions/content";
import type { Actor } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { isUuid } from "@/lib/domain/platform/text";
import type { InstructionTemplate } from "@/lib/server/generated/prisma/client";
import { db } from "@/lib/server/platform/runtime";

export const MAX_TEMPLATES = 500;

export interface Template {
  id: string;
  fundId: string;
  name: string;
  content: InstructionContent;
  keepsAmount: boolean;
}

function templateOf({ id, fundId, name, content, keepsAmount }: InstructionTemplate): Template {
  return { id, fundId, name, keepsAmount, content: content };
}

/** A manager's templates are shared among its makers. */
export async function listTemplates(actor: Actor, q = ""): Promise<Template[]> {
  const where = { managerId: actor.organisationId };
  const all = (await db().instructionTemplate.findMany({ where, orderBy: { name: "asc" } })).map(templateOf);
  const wanted = q.trim().toLowerCase();
  return all.filter(({ name, content }) =>
    [name, content.fundCode, content.payee.name].some((text) => text.toLowerCase().includes(wanted)),
  );
}

export async function findTemplate(actor: Actor, id: string): Promise<Template> {
  const where = { id, managerId: actor.organisationId };
  const found = isUuid(id) && (await db().instructionTemplate.findFirst({ where }));
  if (!found) throw notFound();
  return templateOf(found);
}
