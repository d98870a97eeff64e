import { z } from "zod";
import { type InstructionContent, minorOf } from "@/lib/domain/instructions/content";
import type { Status } from "@/lib/domain/instructions/status";
import { parseAmount } from "@/lib/domain/money/money";
import { optionalText, text } from "@/lib/domain/text";
import { compactIdentifier } from "@/lib/domain/typed-text";

export const OUTCOMES = ["paid", "failed", "pending", "unknown"] as const;
export type Outcome = (typeof OUTCOMES)[number];

export const MAX_REASON_LENGTH = 500;

const optional = (maxLength: number): z.ZodType<string | null, string | null | undefined> =>
  optionalText(maxLength)
    .nullish()
    .transform((value) => value || null);

export const answerSchema = z.object({
  endToEndId: text(35),
  outcome: z.enum(OUTCOMES),
  bankReference: optional(64),
  reason: optional(MAX_REASON_LENGTH),
  /** The bank's own status code. */
  code: optional(40),
  amount: optional(64).describe("If given, it is compared with the payment's"),
  currency: optional(10),
});
export type Answer = z.output<typeof answerSchema>;

/**
 * What an answer did. `executed` and `failed` moved the instruction; `noted` agrees with it or decides nothing;
 * `unclear` and `conflict` raised an alarm; `repeated` and `unmatched` left no trace.
 */
export const EFFECTS = ["executed", "failed", "noted", "unclear", "conflict", "repeated", "unmatched"] as const;
export type Effect = (typeof EFFECTS)[number];

export type Said = Pick<Answer, "outcome" | "bankReference" | "amount" | "currency">;

export interface PaymentState extends Pick<InstructionContent, "amount" | "currency"> {
  status: Status;
  handedOver: boolean;
  earlier: readonly Said[];
}

function namesOtherMoney({ amount, currency }: Said, payment: PaymentState): boolean {
  if (currency !== null && currency !== payment.currency) return true;
  if (amount === null) return false;
  const stated = parseAmount(amount, payment.currency);
  return !stated.ok || stated.value !== minorOf(payment);
}

const referenceOf = ({ bankReference }: Said): string => compactIdentifier(bankReference ?? "");

/** Two references for one end-to-end id may be two payments. */
const isSecondPayment = (said: Said, { earlier }: PaymentState): boolean => {
  const known = earlier
    .filter(({ outcome }) => outcome === "paid")
    .map(referenceOf)
    .filter(Boolean);
  return said.outcome === "paid" && referenceOf(said) !== "" && known.length > 0 && !known.includes(referenceOf(said));
};

function whilePaying({ outcome }: Said, { handedOver }: PaymentState): Exclude<Effect, "unmatched"> {
  if (outcome === "paid") return "executed";
  // Failing a payment otherwise takes two people. Only the answer to a hand-over stands in for them.
  if (outcome === "unknown" || !handedOver) return "unclear";
  return outcome === "failed" ? "failed" : "noted";
}

export function judgeAnswer(said: Said, payment: PaymentState): Exclude<Effect, "unmatched"> {
  const { outcome } = said;
  const { status, earlier } = payment;
  const otherMoney = namesOtherMoney(said, payment);
  const alike = earlier.filter((each) => each.outcome === outcome && namesOtherMoney(each, payment) === otherMoney);
  if (isSecondPayment(said, { ...payment, earlier: alike })) return "conflict";
  if (alike.length > 0) return "repeated";
  if (otherMoney) return "conflict";
  switch (status) {
    case "PAYING":
      return whilePaying(said, payment);
    case "EXECUTED":
      return outcome === "failed" ? "conflict" : "noted";
    case "BOUNCED":
      return "noted";
    case "FAILED": {
      // After the bank's own refusal, "pending" is an old answer come late. After people's, the money may still go.
      const bankRefused = outcome === "failed" || earlier.some((each) => each.outcome === "failed");
      return outcome === "paid" || !bankRefused ? "conflict" : "noted";
    }
    default:
      // The bank knows of a payment that was never released.
      return outcome === "failed" && (status === "REJECTED" || status === "CANCELLED") ? "noted" : "conflict";
  }
}
