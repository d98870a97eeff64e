import { z } from "zod";
import {
  expectationOf,
  type ExpectedDraft,
  expectedDraftSchema,
  PLANNERS,
  type Remark,
} from "@/lib/domain/cash/expected";
import { connectSourceOf, isKeptByRecord } from "@/lib/domain/cash/stock-connect";
import { type Actor, CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { inPlaceOf } from "@/lib/domain/platform/one-sided";
import { parse } from "@/lib/domain/platform/parse";
import { conflict, refusal } from "@/lib/domain/platform/refusal";
import { text } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import { ofVisibleFund } from "@/lib/server/cash/statements/statement-access";
import type { ExpectedItem, Prisma } from "@/lib/server/generated/prisma/client";
import { absentFrom } from "@/lib/server/platform/access/absent-side";
import { findFund } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { db } from "@/lib/server/platform/runtime";
import { type Write, write } from "@/lib/server/platform/write";
import { addItem, changeItem, type ExpectedOutcome, expectItem } from "./expected-steps";

export const remarkSchema = z.object({ note: text(500) });
export const settleExpectedSchema = remarkSchema.extend({ entrySeq: z.coerce.number().int().min(1).max(2e9) });

export const findExpected = (actor: Actor, id: string): Promise<ExpectedItem> =>
  ofVisibleFund(actor, id, (where) => db().expectedItem.findUnique({ where }));

/** Stock Connect's figures are the custodian's to work out. */
async function requireClearer({ tx, actor }: Write<Actor>, fundId: string): Promise<void> {
  requireRole(inPlaceOf(actor, await absentFrom(tx, [fundId])), ...CUSTODY_STAFF);
}

export async function enterExpected(caller: Caller, fundCode: string, input: ExpectedDraft): Promise<ExpectedOutcome> {
  const { id: fundId, termsId } = await findFund(caller.actor, fundCode);
  requireRole(caller.actor, ...PLANNERS);
  const draft = parse(expectedDraftSchema, input);
  return write(caller, [fundId], async (w) => {
    const context = { terms: await termsOf(w.tx, termsId), calendar: await calendarOf(w), now: w.now };
    const expectation = expectationOf(draft, context);
    if (!draft.connect) return addItem(w, fundId, expectation);
    await requireClearer(w, fundId);
    // The same figure again changes nothing.
    w.mayLogNothing();
    const sourceId = connectSourceOf(draft.connect, draft.date);
    if (await w.tx.expectedItem.count({ where: { fundId, sourceId, status: "settled" } }))
      throw conflict("EXPECTED_CLOSED");
    return expectItem(w, fundId, { ...expectation, sourceId });
  });
}

/** Acts on an open item, keeping what the person says about it beside it and in the log. */
async function remarkOn(
  caller: Caller,
  id: string,
  { action, note }: Pick<Remark, "action" | "note">,
  changeOf: (w: Write<Actor>, item: ExpectedItem) => Promise<Prisma.ExpectedItemUpdateInput>,
): Promise<ExpectedOutcome> {
  const { fundId } = await findExpected(caller.actor, id);
  requireRole(caller.actor, ...PLANNERS);
  return write(caller, [fundId], async (w) => {
    const item = await w.tx.expectedItem.findUniqueOrThrow({ where: { id } });
    if (item.status !== "open") throw conflict("EXPECTED_CLOSED");
    const remarks = [...item.remarks, { action, note, by: w.actor.name, at: toIso(w.now) }];
    return changeItem(w, item, action, { ...(await changeOf(w, item)), remarks }, { note });
  });
}

export function cancelExpected(
  caller: Caller,
  id: string,
  input: z.input<typeof remarkSchema>,
): Promise<ExpectedOutcome> {
  return remarkOn(caller, id, { action: "cancel", ...parse(remarkSchema, input) }, async (w, { fundId, sourceId }) => {
    if (isKeptByRecord(sourceId)) throw conflict("EXPECTED_HAS_SOURCE");
    if (sourceId) await requireClearer(w, fundId);
    return { status: "cancelled" };
  });
}

/** Records that someone has asked after a receipt: whom, and what they said. */
export function chaseExpected(
  caller: Caller,
  id: string,
  input: z.input<typeof remarkSchema>,
): Promise<ExpectedOutcome> {
  return remarkOn(caller, id, { action: "chase", ...parse(remarkSchema, input) }, async (_, { amount }) => {
    if (amount < 0n) throw conflict("EXPECTED_NOT_RECEIPT");
    return {};
  });
}

/** Names the entry that an item became, where it came early or short, or could have been either of two. */
export function settleExpected(
  caller: Caller,
  id: string,
  input: z.input<typeof settleExpectedSchema>,
): Promise<ExpectedOutcome> {
  const { note, entrySeq } = parse(settleExpectedSchema, input);
  return remarkOn(caller, id, { action: "settle", note }, async ({ tx }, { accountId, amount }) => {
    const booking = await tx.booking.findFirst({ where: { accountId, entrySeq, status: "booked", reversesId: null } });
    const taken = await tx.expectedItem.count({ where: { accountId, entrySeq } });
    if (!booking || taken || booking.amount > 0n !== amount > 0n) throw refusal("ENTRY_CANNOT_SETTLE", {}, "entrySeq");
    return { status: "settled", entrySeq };
  });
}
