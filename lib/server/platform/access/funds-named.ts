import type { Actor } from "@/lib/domain/platform/actor";
import { searchByName } from "@/lib/domain/platform/name-search";
import { shortNameOf } from "@/lib/domain/platform/short-name";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { db } from "@/lib/server/platform/runtime";
import { visibleFunds } from "./funds";

/** This person's funds that a search box names, as a picker would: by code, name, short name or pinyin initials. */
export async function fundsNamed(actor: Actor, typed?: string): Promise<Prisma.FundWhereInput> {
  const where = visibleFunds(actor);
  if (!typed) return where;
  const funds = await db().fund.findMany({ where, select: { id: true, code: true, name: true } });
  const found = searchByName(funds, typed, (fund) => [fund.code, fund.name, shortNameOf(fund)]);
  return { id: { in: found.map(({ id }) => id) } };
}
