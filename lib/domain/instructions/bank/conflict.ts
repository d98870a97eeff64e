import { z } from "zod";
import { text } from "@/lib/domain/platform/text";
import type { Payment } from "./payment";

/** What the bank's own books show: the money has left the account, once, or it has not. */
export const FINDINGS = ["paid", "unpaid"] as const;

export const findingSchema = z.object({ finding: z.enum(FINDINGS), note: text(500) });
export type Finding = z.output<typeof findingSchema>;

/** What both people sign. */
export function findingContent(conflictId: string, payment: Payment, { finding, note }: Finding): object {
  const { instructionId, number, amount, currency, payee } = payment;
  return { conflictId, instructionId, number, amount, currency, payeeAccount: payee.account, finding, note };
}
