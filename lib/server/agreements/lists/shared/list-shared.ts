import { z } from "zod";
import { listItemSchema } from "@/lib/domain/agreements/lists/entry";
import { FOLLOWING, isEmptyStep, SHARED_KINDS, stepToFollow } from "@/lib/domain/agreements/lists/shared-list";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import type { Prisma, SharedList } from "@/lib/server/generated/prisma/client";
import { findById } from "@/lib/server/platform/access/find-by-id";
import type { Tx } from "@/lib/server/platform/database/client";
import { db } from "@/lib/server/platform/runtime";
import { loadFundLines } from "./fund-lines";

export const sharedListSchema = z.object({
  id: z.string(),
  kind: z.enum(SHARED_KINDS),
  name: z.string(),
  revision: z.string(),
  items: z.array(listItemSchema),
  funds: z.array(
    z.object({
      code: z.string(),
      custodianName: z.string(),
      state: z.enum(FOLLOWING).describe("behind: a difference has yet to be proposed, as after one was declined"),
    }),
  ),
});
export type SharedListView = z.infer<typeof sharedListSchema>;

/** A shared list names funds at many custodians, so it is the manager's alone. */
const visibleLists = (actor: Actor): Prisma.SharedListWhereInput =>
  hasRole(actor, "manager") ? { managerId: actor.organisationId } : { id: { in: [] } };

export const findSharedList = (actor: Actor, id: string): Promise<SharedList> =>
  findById(id, () => db().sharedList.findFirst({ where: { id, AND: visibleLists(actor) } }));

/** A manager's shared lists, or the one named, with how far each fund has followed. */
export async function listSharedLists(tx: Tx, actor: Actor, id?: string): Promise<SharedListView[]> {
  const where = { id, AND: visibleLists(actor) };
  const lists = await tx.sharedList.findMany({ where, include: { funds: true }, orderBy: { name: "asc" } });
  const views: SharedListView[] = [];
  for (const list of lists) {
    const joinedIn = new Map(list.funds.map((member) => [member.fundId, member.joinedIn]));
    const linesOf = await loadFundLines(tx, list.kind, [...joinedIn.keys()]);
    const members = await tx.fund.findMany({
      where: { id: { in: [...joinedIn.keys()] }, closedOn: null },
      select: { id: true, code: true, custodian: { select: { name: true } } },
      orderBy: { code: "asc" },
    });
    const funds = members.map(({ id: fundId, code, custodian }): SharedListView["funds"][number] => {
      const lines = linesOf(fundId);
      const isBehind = !isEmptyStep(stepToFollow(list, lines, joinedIn.get(fundId) ?? 0));
      return {
        code,
        custodianName: custodian.name,
        state: isBehind ? "behind" : lines.pending.length > 0 ? "pending" : "inStep",
      };
    });
    views.push({ id: list.id, kind: list.kind, name: list.name, revision: list.revision, items: list.items, funds });
  }
  return views;
}
