import { z } from "zod";
import { paymentSchema } from "@/lib/domain/instructions/bank/payment";
import { type Actor, CUSTODY_STAFF, hasRole } from "@/lib/domain/platform/actor";
import { wireIdOf } from "@/lib/domain/platform/banks/reference";
import type { Paged } from "@/lib/domain/platform/paged";
import { uuidText } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import type { Handover } from "@/lib/server/generated/prisma/client";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Tx } from "@/lib/server/platform/database/client";
import { keyset, lastId, PAGE } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";
import { loadPayments, type TrackedPayment } from "./load-payments";

const totalsSchema = z.array(paymentSchema.pick({ currency: true, amount: true }));

export const handoverHeadSchema = z.object({
  id: z.string(),
  messageId: z.string().describe("The MsgId of its pain.001"),
  createdAt: z.string(),
  count: z.int(),
  totals: totalsSchema,
  fileSha256: z.string(),
});
type HandoverHead = z.output<typeof handoverHeadSchema>;

export const handoverSchema = handoverHeadSchema.extend({ payments: z.array(paymentSchema) });
export type HandoverView = z.output<typeof handoverSchema>;

export const handoverFilterSchema = z.object({ cursor: uuidText.optional() });

export function headOf({ id, createdAt, count, totals, fileSha256 }: Handover): HandoverHead {
  return {
    id,
    messageId: wireIdOf(id),
    createdAt: toIso(createdAt),
    count,
    totals: totalsSchema.parse(totals),
    fileSha256,
  };
}

/** A hand-over spans managers, so it is its custodian's alone. */
export function findHandover(actor: Actor, id: string): Promise<Handover> {
  const where = { id, custodianId: actor.organisationId };
  return findById(id, async () => (hasRole(actor, "custodian") ? db().handover.findFirst({ where }) : null));
}

/** In the order of its file. */
export async function paymentsIn(tx: Tx, { id: handoverId }: Handover): Promise<TrackedPayment[]> {
  const handed = await tx.handedPayment.findMany({ where: { handoverId }, orderBy: { position: "asc" } });
  return loadPayments(
    tx,
    handed.map(({ instructionId }) => instructionId),
  );
}

/** The same whenever it is asked for: it holds nothing of what happened afterwards. */
export async function viewHandover(tx: Tx, handover: Handover): Promise<HandoverView> {
  return handoverSchema.parse({ ...headOf(handover), payments: await paymentsIn(tx, handover) });
}

export async function getHandover(actor: Actor, id: string): Promise<HandoverView> {
  return viewHandover(db(), await findHandover(actor, id));
}

export async function getHandoverFile(
  actor: Actor,
  id: string,
): Promise<{ name: string; bytes: Uint8Array<ArrayBuffer> }> {
  const handover = await findHandover(actor, id);
  const { bytes } = await db().file.findUniqueOrThrow({ where: { sha256: handover.fileSha256 } });
  return { name: `pain.001-${wireIdOf(handover.id)}.xml`, bytes: new Uint8Array(bytes) };
}

/** Newest first. */
export async function listHandovers(
  actor: Actor,
  { cursor }: z.output<typeof handoverFilterSchema>,
): Promise<Paged<HandoverHead>> {
  requireRole(actor, ...CUSTODY_STAFF);
  const { orderBy, past } = keyset({ createdAt: "desc", id: "desc" }, cursor && (await findHandover(actor, cursor)));
  const where = { custodianId: actor.organisationId, AND: past };
  const rows = await db().handover.findMany({ where, orderBy, take: PAGE.take });
  return PAGE.cut(rows.map(headOf), lastId);
}
