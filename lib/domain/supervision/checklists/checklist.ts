import { z } from "zod";
import { MAX_LIMITS } from "@/lib/domain/agreements/limits/limit";
import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { refusal } from "@/lib/domain/platform/refusal";
import { dateText, optionalText, signatureText, text } from "@/lib/domain/platform/text";

/* The limits that take judgement, as a person at the custodian signs for them period by period. */

export const CHECKLIST_ACTION = "checklist.sign";
export const CHECKLIST_SIGNERS = CUSTODY_STAFF;
export const MAX_NOTE = 500;

export const checklistItemSchema = z.object({ id: z.string(), clause: z.string(), text: z.string() });
export type ChecklistItem = z.infer<typeof checklistItemSchema>;

/** What one fund's checklist asks for one period, whose first and last days are given. */
export interface Checklist {
  from: string;
  to: string;
  items: ChecklistItem[];
}

export const checklistContentSchema = z.object({
  installation: z.string(),
  fundCode: z.string(),
  from: z.string(),
  to: z.string(),
  items: z.array(checklistItemSchema),
});
/** What the signer was shown. The answers are signed with it, as the request's body. */
export type ChecklistContent = z.infer<typeof checklistContentSchema>;

export function checklistContentOf(
  installation: string,
  fundCode: string,
  { from, to, items }: Checklist,
): ChecklistContent {
  return { installation, fundCode, from, to, items };
}

export const CHECKLIST_FINDINGS = ["clear", "exception", "not-applicable"] as const;
export type ChecklistFinding = (typeof CHECKLIST_FINDINGS)[number];

export const answerSchema = z
  .object({
    id: text(40).describe("The limit's"),
    finding: z.enum(CHECKLIST_FINDINGS).describe("clear: no breach was found"),
    note: optionalText(MAX_NOTE).optional().describe("An exception needs one"),
  })
  .refine(({ finding, note }) => finding !== "exception" || note, { path: ["note"], error: "CHECKLIST_NOTE_NEEDED" });
export type ChecklistAnswer = z.infer<typeof answerSchema>;

export const checklistSigningSchema = z.object({
  fundCode: text(20),
  periodEnd: dateText,
  version: z.int().min(1).max(100).default(1).describe("1, or for a correction one more than the latest"),
  // A period may span a change of terms, and so hold more items than any one version.
  answers: z
    .array(answerSchema)
    .min(1)
    .max(2 * MAX_LIMITS),
  reason: optionalText(MAX_NOTE).optional().describe("A correction needs one"),
  signature: signatureText.optional(),
});
export type ChecklistSigning = z.output<typeof checklistSigningSchema>;

/** One answer for each item, in the items' order. */
export function answersTo(items: ChecklistItem[], answers: ChecklistAnswer[]): ChecklistAnswer[] {
  const left = new Set(items.map(({ id }) => id));
  const stray = answers.find(({ id }) => !left.delete(id));
  if (stray) throw refusal("CHECKLIST_ITEM_STRAY", { id: stray.id }, "answers");
  const unanswered = items.find(({ id }) => left.has(id));
  if (unanswered) throw refusal("CHECKLIST_ITEM_UNANSWERED", { id: unanswered.id, count: left.size }, "answers");
  return items.flatMap((item) => answers.filter(({ id }) => id === item.id));
}

export const isException = ({ finding }: { finding: string }): boolean => finding === "exception";
