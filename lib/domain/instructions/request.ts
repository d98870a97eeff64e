import { z } from "zod";
import { dateText, optionalText, signatureText } from "@/lib/domain/text";
import { toHalfWidth } from "@/lib/domain/typed-text";

export const MAX_BATCH_ITEMS = 500;

export const versionSchema = z.object({ version: z.int().min(0).max(1_000_000) });

/** What a request may say beside its action. `edit` also takes any of an instruction's fields. */
export const actionRequestSchema = versionSchema.extend({
  signature: signatureText.nullish(),
  reason: optionalText(500).nullish(),
  reasonCode: optionalText(40).nullish(),
  acknowledge: z.array(z.string().max(60)).max(50).nullish(),
  bankReference: optionalText(64).nullish(),
  /** For `redate`. */
  payDate: z.string().transform(toHalfWidth).pipe(dateText).nullish(),
});
export type ActionRequest = z.output<typeof actionRequestSchema>;
