import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { searchByName } from "@/lib/domain/platform/name-search";
import { shortNameOf } from "@/lib/domain/platform/short-name";
import { optionalText, uuidText } from "@/lib/domain/platform/text";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { db } from "@/lib/server/platform/runtime";
import { underEveryName } from "./former-names";
import { visibleFunds } from "./funds";

/** This person's funds that a search box names, as a picker would: by code, name, short name or pinyin initials. */
export async function fundsNamed(actor: Actor, typed?: string): Promise<Prisma.FundWhereInput> {
  const where = visibleFunds(actor);
  if (!typed) return where;
  const funds = await db().fund.findMany({ where, select: { id: true, code: true, name: true } });
  const found = searchByName(await underEveryName(db(), funds), typed, (fund) => [
    fund.code,
    fund.name,
    shortNameOf(fund),
  ]);
  return { id: { in: found.map(({ id }) => id) } };
}

/** How any list of funds, or of what each has, is narrowed. */
export const fundSearchSchema = z.object({
  q: optionalText(100).optional().describe("Part of a fund's code or name, or its pinyin initials"),
  party: uuidText.optional().describe("The id of its manager or custodian"),
});
export type FundSearch = z.infer<typeof fundSearchSchema>;

export const fundsFound = async (actor: Actor, { q, party }: FundSearch): Promise<Prisma.FundWhereInput> => ({
  AND: await fundsNamed(actor, q),
  OR: party ? [{ managerId: party }, { custodianId: party }] : undefined,
});
