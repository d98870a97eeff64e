import { randomUUID } from "node:crypto";
import { z } from "zod";
import { type ChangeDraft, changeDraftSchema } from "@/lib/domain/agreements/lists/change";
import { type ListItem, listItemSchema } from "@/lib/domain/agreements/lists/entry";
import {
  awaitsUnwanted,
  isEmptyStep,
  lineKey,
  revised,
  type SharedLines,
  type SharedListDraft,
  stepToClear,
  stepToFollow,
} from "@/lib/domain/agreements/lists/shared-list";
import type { Actor } from "@/lib/domain/platform/actor";
import { conflict, notFound, refusal } from "@/lib/domain/platform/refusal";
import { beijingDate, toIso } from "@/lib/domain/platform/time";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireFreeSubject } from "@/lib/server/platform/log/subjects";
import { plainReader, type Reader } from "@/lib/server/platform/reader";
import { write } from "@/lib/server/platform/write";
import { loadFundLines } from "./fund-lines";
import { findSharedList } from "./list-shared";

type Fund = { id: string; code: string };

interface Revision {
  before: SharedLines;
  after: SharedLines;
  members: (Fund & { joinedIn: number })[];
  leavers: Fund[];
}

function vetLines({ items, effectiveDate }: SharedListDraft, now: Date): void {
  const keys = items.map(lineKey);
  const at = keys.findIndex((key, index) => keys.indexOf(key) < index);
  if (at >= 0) throw refusal("ALREADY_LISTED", { name: items[at]?.name ?? "" }, `items.${at}.name`);
  if (effectiveDate && effectiveDate < beijingDate(now)) throw refusal("LIST_DATE_PASSED", {}, "effectiveDate");
}

/** What the list and its funds would be, or why they cannot be. */
async function revise({ tx, now }: Reader, actor: Actor, draft: SharedListDraft): Promise<Revision> {
  const { id, kind, name, baseRevision } = draft;
  const managerId = actor.organisationId;
  const lists = await tx.sharedList.findMany({ where: { managerId }, include: { funds: true } });
  const stored = lists.find((list) => list.id === id);
  if (stored && (stored.revision !== baseRevision || stored.kind !== kind)) throw conflict("SHARED_LIST_MOVED_ON");
  if (!stored && baseRevision) throw notFound();
  if (!stored) await requireFreeSubject(tx, "shared-list", id);
  const others = lists.filter((list) => list !== stored);
  if (others.some((list) => list.name === name)) throw refusal("SHARED_LIST_NAME_TAKEN", {}, "name");
  vetLines(draft, now);

  const before = stored ?? { id, version: 0, items: [], dropped: [] };
  const after = revised(before, draft.items, toIso(now));
  const funds = await tx.fund.findMany({
    where: { managerId, status: "open", closedOn: null },
    select: { id: true, code: true },
  });
  const joinedIn = new Map(stored?.funds.map((member) => [member.fundId, member.joinedIn]));
  const members = [...new Set(draft.fundCodes)].sort().map((fundCode) => {
    const fund = funds.find(({ code }) => code === fundCode);
    if (!fund) throw refusal("SHARED_FUND_UNKNOWN", { fundCode }, "fundCodes");
    const other = others.find((list) => list.kind === kind && list.funds.some(({ fundId }) => fundId === fund.id));
    if (other) throw refusal("FUND_IN_OTHER_LIST", { fundCode, list: other.name }, "fundCodes");
    return { ...fund, joinedIn: joinedIn.get(fund.id) ?? after.version };
  });
  const leavers = funds.filter((fund) => joinedIn.has(fund.id) && !draft.fundCodes.includes(fund.code));
  return { before, after, members, leavers };
}

export const sharedPlanSchema = z.object({
  revision: z.string(),
  changes: z.array(
    z.object({
      draft: changeDraftSchema.describe(
        "An item of POST /list-changes/batch, once the list is saved and this is signed",
      ),
      removed: z.array(listItemSchema).describe("The lines that draft.remove names"),
    }),
  ),
  leaving: z.array(z.string()).describe("The codes of the funds that leave"),
  overtaken: z.array(z.string()).describe("Those with an earlier change pending that adds a line no longer wanted"),
});

export interface SharedPlan {
  revision: string;
  changes: { draft: ChangeDraft & { fundCode: string }; removed: ListItem[] }[];
  leaving: string[];
  overtaken: string[];
}

/** The change that each fund's own list needs to follow a draft of a shared one. Stores nothing. */
export async function previewSharedList(actor: Actor, draft: SharedListDraft): Promise<SharedPlan> {
  requireRole(actor, "manager");
  const reader = await plainReader(actor);
  const { before, after, members, leavers } = await revise(reader, actor, draft);
  const { id, kind, name, revision = randomUUID(), effectiveDate, note } = draft;
  const cleared = draft.clearsLeavers ? leavers : [];
  const linesOf = await loadFundLines(
    reader.tx,
    kind,
    [...members, ...cleared].map((fund) => fund.id),
  );
  const steps = [
    ...members.map((fund) => ({ fund, ...stepToFollow(after, linesOf(fund.id), fund.joinedIn) })),
    ...cleared.map((fund) => ({ fund, ...stepToClear(before, linesOf(fund.id)) })),
  ];
  const common = {
    kind,
    sharedList: { id, name, revision },
    ...(effectiveDate && { effectiveDate }),
    ...(note && { note }),
  };
  const changes = steps
    .filter((step) => !isEmptyStep(step))
    .map(({ fund, add, remove }) => ({
      // The lines are of the draft's kind, which its schema has checked.
      draft: {
        ...common,
        id: randomUUID(),
        fundCode: fund.code,
        add,
        remove: remove.map((entry) => entry.id),
      } as SharedPlan["changes"][number]["draft"],
      removed: remove.map(({ item }) => item),
    }));
  const overtaken = [
    ...members.filter((fund) => awaitsUnwanted(after, after.items, linesOf(fund.id))),
    ...cleared.filter((fund) => awaitsUnwanted(after, [], linesOf(fund.id))),
  ];
  const codesOf = (funds: Fund[]): string[] => funds.map(({ code }) => code).sort();
  return { revision, changes, leaving: codesOf(leavers), overtaken: codesOf(overtaken) };
}

export const savedListSchema = z.object({ id: z.string(), revision: z.string() });

/** It needs no signature, since no check reads it: only the changes that custodians confirm count. */
export function saveSharedList(caller: Caller, draft: SharedListDraft): Promise<z.infer<typeof savedListSchema>> {
  const { actor } = caller;
  requireRole(actor, "manager");
  const { id, kind, name, revision = randomUUID(), items } = draft;
  const managerId = actor.organisationId;
  return write(caller, [managerId], async (w) => {
    if (await w.tx.sharedList.count({ where: { id, managerId, revision } })) return { id, revision };
    const { after, members } = await revise(w, actor, draft);
    const data = { name, revision, items, version: after.version, dropped: after.dropped };
    const body = { kind, name, revision, items, fundCodes: members.map(({ code }) => code) };
    w.record({ log: managerId, kind: "shared-list.save", audience: "organisation", subjectId: id, body });
    await w.tx.sharedList.upsert({ where: { id, managerId }, update: data, create: { ...data, id, managerId, kind } });
    await w.tx.sharedListFund.deleteMany({ where: { listId: id } });
    await w.tx.sharedListFund.createMany({
      data: members.map(({ id: fundId, joinedIn }) => ({ fundId, kind, listId: id, joinedIn })),
    });
    return { id, revision };
  });
}

/** Its funds keep their entries, which are then their own. */
export async function removeSharedList(caller: Caller, id: string): Promise<{ id: string }> {
  const { managerId, name } = await findSharedList(caller.actor, id);
  requireRole(caller.actor, "managerAdmin");
  return write(caller, [managerId], async (w) => {
    if ((await w.tx.sharedList.deleteMany({ where: { id } })).count === 0) throw notFound();
    w.record({ log: managerId, kind: "shared-list.remove", audience: "organisation", subjectId: id, body: { name } });
    return { id };
  });
}
