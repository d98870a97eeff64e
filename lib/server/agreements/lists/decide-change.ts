import { randomUUID } from "node:crypto";
import type { z } from "zod";
import { type ChangeAction, permitChangeAction } from "@/lib/domain/agreements/lists/change";
import type { Actor } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { reasonSchema, type signedSchema } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { type Write, write } from "@/lib/server/platform/write";
import { changeOf, findChange, type StoredChange } from "./access";
import { accountsFor } from "./notified-account";
import { type ChangeOutcome, logOf, recordChange } from "./record-change";
import { effectOf, vetChange } from "./vet-change";

type Decision = (w: Write<Actor>, change: StoredChange) => Promise<ChangeOutcome>;

async function decide(caller: Caller, id: string, action: ChangeAction, run: Decision): Promise<ChangeOutcome> {
  return write(caller, [logOf(await findChange(caller.actor, id))], async (w) => {
    const change = changeOf(await w.tx.listChange.findUniqueOrThrow({ where: { id } }));
    permitChangeAction(action, w.actor, change);
    return run(w, change);
  });
}

/** Ends what the change removes or replaces, and adds its lines. Gives the new entries' ids. */
async function apply({ tx }: Write, { id, managerId, fundId, content }: StoredChange, from: Date): Promise<string[]> {
  const replaced = content.add.flatMap(({ purpose }) => (purpose && fundId ? [accountsFor(fundId, purpose)] : []));
  await tx.listEntry.updateMany({
    where: {
      OR: [{ id: { in: content.remove } }, ...replaced],
      AND: { OR: [{ until: null }, { until: { gt: from } }] },
    },
    data: { until: from, endedBy: id },
  });
  const place = { managerId, fundId, kind: content.kind, addedBy: id, from };
  const data = content.add.map((item) => ({ ...place, id: randomUUID(), name: item.name, item }));
  await tx.listEntry.createMany({ data });
  return data.map((entry) => entry.id);
}

export function confirmChange(caller: Caller, id: string, input: z.input<typeof signedSchema>): Promise<ChangeOutcome> {
  return decide(caller, id, "confirm", async (w, change) => {
    const { content } = change;
    const signed = await requireSignature(w, caller, { action: "list.confirm", content, input });
    await vetChange(w.tx, change);
    const from = await effectOf(w, change);
    const entryIds = await apply(w, change, from);
    const data = { status: "confirmed", effectiveAt: from, decidedById: w.actor.id, decidedAt: w.now };
    await w.tx.listChange.update({ where: { id }, data });
    recordChange(w, change, "confirm", { content, signed, entryIds, effectiveAt: toIso(from) });
    return { id: change.id, status: "confirmed", effectiveAt: toIso(from) };
  });
}

async function drop(w: Write<Actor>, change: StoredChange, reason: string | null): Promise<ChangeOutcome> {
  const [action, status] = reason === null ? (["withdraw", "withdrawn"] as const) : (["decline", "declined"] as const);
  const data = { status, reason, decidedById: w.actor.id, decidedAt: w.now };
  await w.tx.listChange.update({ where: { id: change.id }, data });
  recordChange(w, change, action, { reason });
  return { id: change.id, status };
}

export const declineChange = (
  caller: Caller,
  id: string,
  input: z.input<typeof reasonSchema>,
): Promise<ChangeOutcome> =>
  decide(caller, id, "decline", (w, change) => drop(w, change, parse(reasonSchema, input).reason));

export const withdrawChange = (caller: Caller, id: string): Promise<ChangeOutcome> =>
  decide(caller, id, "withdraw", (w, change) => drop(w, change, null));
