import { z } from "zod";
import { parse } from "@/lib/domain/platform/parse";
import { text, uuidText } from "@/lib/domain/platform/text";
import { termsSchema } from "./terms";

const TERMS_CHANGE_FORMAT = 1;

export const TERMS_CHANGE_STATUSES = ["pending", "confirmed", "declined", "withdrawn"] as const;
export type TermsChangeStatus = (typeof TERMS_CHANGE_STATUSES)[number];

export const termsDraftSchema = z.object({
  id: uuidText,
  /** The version that the proposer saw and changed. */
  baseVersion: z.int().min(1),
  terms: termsSchema,
  /** What the change rests on, such as a supplementary agreement. */
  grounds: text(500),
});
export type TermsDraft = z.input<typeof termsDraftSchema>;

export const termsChangeContentSchema = termsDraftSchema.extend({
  format: z.int(),
  installation: z.string(),
  fundCode: z.string(),
});

/** What one side's admin signs and the other's confirms. */
export type TermsChangeContent = z.output<typeof termsChangeContentSchema>;

export function termsChangeOf(draft: TermsDraft, installation: string, fundCode: string): TermsChangeContent {
  return { format: TERMS_CHANGE_FORMAT, installation, fundCode, ...parse(termsDraftSchema, draft) };
}
