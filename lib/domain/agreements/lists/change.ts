import { z } from "zod";
import { addWorkingDays, type Calendar } from "@/lib/domain/agreements/calendar/calendar";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { type Actor, type AccessRole, hasRole } from "@/lib/domain/platform/actor";
import { conflict, forbidden } from "@/lib/domain/platform/refusal";
import { dateText, optionalText, signatureText, text, uuidText } from "@/lib/domain/platform/text";
import { beijingDate, momentAt } from "@/lib/domain/platform/time";
import { ITEM_SCHEMAS, LIST_KINDS, type ListKind, listItemSchema } from "./entry";

export const MAX_LINES = 500;

export const CHANGE_STATUSES = ["pending", "confirmed", "declined", "withdrawn"] as const;
export type ChangeStatus = (typeof CHANGE_STATUSES)[number];

const common = z.object({
  id: uuidText.describe("Chosen by the caller and signed, so that one signature makes one change"),
  remove: z.array(uuidText).max(MAX_LINES).default([]).describe("The ids of entries to end"),
  effectiveDate: dateText.optional().describe("Not before this day; by default, as soon as the terms allow"),
  note: optionalText(200).optional(),
  signature: signatureText.optional(),
});
const ofFund = common.extend({ fundCode: text(20) });

const lines = <Item extends z.ZodType>(item: Item): z.ZodDefault<z.ZodArray<Item>> =>
  z.array(item).max(MAX_LINES).default([]);

export const changeDraftSchema = z
  .discriminatedUnion("kind", [
    common.extend({ kind: z.literal("PAYEE"), add: lines(ITEM_SCHEMAS.PAYEE) }),
    ofFund.extend({ kind: z.literal("COUNTERPARTY"), add: lines(ITEM_SCHEMAS.COUNTERPARTY) }),
    ofFund.extend({ kind: z.literal("DEPOSIT_BANK"), add: lines(ITEM_SCHEMAS.DEPOSIT_BANK) }),
    ofFund.extend({ kind: z.literal("RELATED_PARTY"), add: lines(ITEM_SCHEMAS.RELATED_PARTY) }),
    ofFund.extend({ kind: z.literal("ACCOUNT"), add: lines(ITEM_SCHEMAS.ACCOUNT) }),
    ofFund.extend({ kind: z.literal("WAIVER"), add: lines(ITEM_SCHEMAS.WAIVER) }),
  ])
  .refine(({ add, remove }) => add.length + remove.length > 0, { message: "REQUIRED", path: ["add"] });
export type ChangeDraft = z.input<typeof changeDraftSchema>;

export const changeContentSchema = z.object({
  installation: z.string(),
  id: z.string(),
  kind: z.enum(LIST_KINDS),
  fundCode: z.string().nullable(),
  add: z.array(listItemSchema),
  remove: z.array(z.string()),
  effectiveDate: z.string().nullable(),
  note: z.string().nullable(),
});
/** What the proposer and the confirmer both sign. */
export type ChangeContent = z.output<typeof changeContentSchema>;

export function changeContentOf(draft: z.output<typeof changeDraftSchema>, installation: string): ChangeContent {
  const { id, kind, add, remove, effectiveDate = null, note } = draft;
  const fundCode = draft.kind === "PAYEE" ? null : draft.fundCode;
  return { installation, id, kind, fundCode, add, remove: [...new Set(remove)], effectiveDate, note: note || null };
}

export const CHANGE_ACTIONS = ["confirm", "decline", "withdraw"] as const;
export type ChangeAction = (typeof CHANGE_ACTIONS)[number];

export const PAYEE_APPROVERS: readonly AccessRole[] = ["checker", "signer", "managerAdmin"];
export const LIST_CONFIRMERS: readonly AccessRole[] = ["approver", "custodianAdmin"];

export interface Change {
  status: ChangeStatus;
  content: ChangeContent;
  proposedById: string;
}

function obstacleTo(action: ChangeAction, actor: Actor, { status, content, proposedById }: Change): string | null {
  const deciders = content.kind === "PAYEE" ? PAYEE_APPROVERS : LIST_CONFIRMERS;
  if (!(action === "withdraw" ? hasRole(actor, "manager") : hasRole(actor, ...deciders))) return "ROLE_REQUIRED";
  if (status !== "pending") return "LIST_CHANGE_DECIDED";
  const isOwn = proposedById === actor.id;
  if (action === "withdraw") return isOwn || hasRole(actor, "managerAdmin") ? null : "LIST_CHANGE_NOT_YOURS";
  return isOwn ? "SAME_PERSON" : null;
}

export const openChangeActions = (actor: Actor, change: Change): ChangeAction[] =>
  CHANGE_ACTIONS.filter((action) => obstacleTo(action, actor, change) === null);

export function permitChangeAction(action: ChangeAction, actor: Actor, change: Change): void {
  const obstacle = obstacleTo(action, actor, change);
  if (obstacle === "LIST_CHANGE_DECIDED") throw conflict(obstacle);
  if (obstacle) throw forbidden(obstacle, { name: actor.name });
}

/** The working days' notice that the terms ask for. An account's first notification is not a change, and needs none. */
export function noticeDaysFor(kind: ListKind, { lists }: Terms, movesManagementFee: boolean): number {
  if (kind === "ACCOUNT") return movesManagementFee ? (lists.feeAccountNoticeDays ?? 0) : 0;
  return kind === "WAIVER" ? 0 : lists.changeNoticeDays;
}

export interface ChangeDates {
  proposedAt: Date;
  confirmedAt: Date;
  effectiveDate: string | null;
  noticeDays: number;
}

/** The latest of the confirmation, the stated day and the end of the notice, which runs from the proposal. */
export function takesEffectAt(calendar: Calendar, dates: ChangeDates): Date {
  const noticeEnds = addWorkingDays(calendar, "exchange", beijingDate(dates.proposedAt), dates.noticeDays);
  const starts = [noticeEnds, dates.effectiveDate ?? noticeEnds].map((date) => momentAt(date, "00:00").getTime());
  return new Date(Math.max(dates.confirmedAt.getTime(), ...starts));
}
