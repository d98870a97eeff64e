import { LAUNCH } from "@/lib/domain/agreements/fund-life/kinds";
import type { Actor } from "@/lib/domain/platform/actor";
import { visibleMatters } from "@/lib/server/agreements/matters/matter-access";
import { type FormerName, formerNamesOf } from "@/lib/server/platform/access/former-names";
import { db } from "@/lib/server/platform/runtime";
import { liquidationsIn } from "./get-liquidation";

export interface FundLife {
  launch: { id: string; date: string } | null;
  formerNames: FormerName[];
  liquidationId: string | null;
}

/** By fund. An auditor knows of a liquidation only if a grant reaches the day of its cause. */
export async function liquidationsSeenBy(actor: Actor, fundIds: string[]): Promise<Record<string, string>> {
  const id = { in: Object.values(await liquidationsIn(db(), fundIds)) };
  const where = { id, AND: await visibleMatters(actor) };
  const seen = await db().matter.findMany({ where, select: { id: true, fundId: true } });
  return Object.fromEntries(seen.map((matter) => [matter.fundId, matter.id]));
}

/** For a fund already found for this person. */
export async function getFundLife(actor: Actor, fundId: string): Promise<FundLife> {
  const [tx, AND] = [db(), await visibleMatters(actor)];
  const seen = { fundId, status: "confirmed", AND } as const;
  return {
    launch: await tx.matter.findFirst({ where: { ...seen, kind: LAUNCH.name }, select: { id: true, date: true } }),
    formerNames: await formerNamesOf(tx, [fundId]),
    liquidationId: (await liquidationsSeenBy(actor, [fundId]))[fundId] ?? null,
  };
}
