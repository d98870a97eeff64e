import { z } from "zod";
import { type InstructionContent, minorOf } from "@/lib/domain/instructions/content";
import { realReference } from "@/lib/domain/platform/banks/reference";
import type { Status } from "@/lib/domain/platform/instruction-statuses";
import { parseAmount } from "@/lib/domain/platform/money/money";
import { type Backer, mayFreeMoney } from "@/lib/domain/platform/takes-two";
import { dateText, optionalText, text } from "@/lib/domain/platform/text";
import { compactIdentifier } from "@/lib/domain/platform/typed-text";
import { saysDuplicate } from "./rejection";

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
  clearingReference: optional(64).describe(
    "The clearing system's reference, where the bank gives that one too or only",
  ),
  valueDate: dateText
    .nullish()
    .transform((value) => value ?? null)
    .describe("The day on which a payment left the account, by default the day of its release"),
  reason: optional(MAX_REASON_LENGTH),
  /** The bank's own status code. */
  code: optional(40),
  amount: optional(64).describe("If given, it is compared with the payment's"),
  currency: optional(10),
});
export type Answer = z.output<typeof answerSchema>;

/** An answer as it is to be understood: a refused duplicate is no failure, and a placeholder no reference. */
export function understood(answer: Answer): Answer {
  const { outcome, code, reason, bankReference, clearingReference } = answer;
  const isDuplicate = outcome === "failed" && [code, reason].some((each) => each && saysDuplicate(each));
  return {
    ...answer,
    outcome: isDuplicate ? "unknown" : outcome,
    bankReference: realReference(bankReference) ?? realReference(clearingReference),
    clearingReference: realReference(clearingReference),
  };
}

/**
 * What an answer did. `executed` and `failed` moved the instruction; `proposed` put its failure before a second person;
 * `noted` agrees with it or decides nothing; `unclear` and `conflict` raised an alarm; `repeated` and `unmatched` left
 * no trace.
 */
export const EFFECTS = [
  "executed",
  "failed",
  "proposed",
  "noted",
  "unclear",
  "conflict",
  "repeated",
  "unmatched",
] as const;
export type Effect = (typeof EFFECTS)[number];
type Judged = Exclude<Effect, "unmatched">;

export type Said = Pick<Answer, "outcome" | "bankReference" | "clearingReference" | "amount" | "currency">;

export interface PaymentState extends Pick<InstructionContent, "amount" | "currency"> {
  status: Status;
  handedOver: boolean;
  failureProposed: boolean;
  earlier: readonly (Said & { effect: Effect })[];
}

function namesOtherMoney({ amount, currency }: Said, payment: PaymentState): boolean {
  if (currency !== null && currency !== payment.currency) return true;
  if (amount === null) return false;
  const stated = parseAmount(amount, payment.currency);
  return !stated.ok || stated.value !== minorOf(payment);
}

/** The bank's own reference, then the clearing system's. Each is compared only with its own kind. */
function referencesOf({ bankReference, clearingReference }: Said): string[] {
  const own = bankReference === clearingReference ? null : bankReference;
  return [own, clearingReference].map((reference) => compactIdentifier(reference ?? ""));
}

/** An answer whose outcome has been heard before. Two references for one end-to-end id may be two payments. */
function heardAgain(said: Said, alike: readonly Said[]): Judged {
  if (said.outcome !== "paid") return "repeated";
  const news = referencesOf(said).flatMap((reference, kind) => {
    const known = alike.flatMap((each) => referencesOf(each)[kind] || []);
    return reference && !known.includes(reference) ? [{ differs: known.length > 0 }] : [];
  });
  if (news.length === 0) return "repeated";
  return news.some(({ differs }) => differs) ? "conflict" : "noted";
}

/** Only the answer to a hand-over speaks for the bank, and not once the bank has also said that it paid. */
const mayHaveFailed = ({ status, handedOver, earlier }: PaymentState): boolean =>
  status === "PAYING" && handedOver && earlier.every(({ outcome }) => outcome !== "paid");

function whilePaying({ outcome }: Said, payment: PaymentState): Judged {
  if (outcome === "paid") return "executed";
  if (outcome === "pending" && payment.handedOver) return "noted";
  if (outcome !== "failed" || !mayHaveFailed(payment)) return "unclear";
  return payment.failureProposed ? "noted" : "proposed";
}

export function judgeAnswer(said: Said, payment: PaymentState, from: Backer): Judged {
  const { outcome } = said;
  const { status, earlier } = payment;
  const otherMoney = namesOtherMoney(said, payment);
  // Before looking for a repeat: a person may have brought the same answer first.
  if (outcome === "failed" && !otherMoney && mayHaveFailed(payment) && mayFreeMoney([from])) return "failed";
  const alike = earlier.filter((each) => each.outcome === outcome && namesOtherMoney(each, payment) === otherMoney);
  if (alike.length > 0) return heardAgain(said, alike);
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
      const bankRefused = outcome === "failed" || earlier.some(({ effect }) => effect === "failed");
      return outcome === "paid" || !bankRefused ? "conflict" : "noted";
    }
    default:
      // The bank knows of a payment that was never released.
      return outcome === "failed" && (status === "REJECTED" || status === "CANCELLED") ? "noted" : "conflict";
  }
}
