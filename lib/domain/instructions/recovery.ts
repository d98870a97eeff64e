import { z } from "zod";
import { CURRENCIES, type Currency } from "@/lib/domain/platform/money/currency";
import { formatAmount, fromDecimal, parseAmount } from "@/lib/domain/platform/money/money";
import { fieldValue, invalid, refusal } from "@/lib/domain/platform/refusal";
import { dateText, signedSchema, text } from "@/lib/domain/platform/text";
import { toHalfWidth } from "@/lib/domain/platform/typed-text";

const money = { currency: z.enum(CURRENCIES), amount: z.string() };

/** The fund as Hufu has it: what the clerk and the approver both sign. Any movement of cash changes it. */
export const figuresSchema = z.object({
  id: z.string(),
  fundCode: z.string(),
  backupTakenAt: z.string(),
  accounts: z.array(
    z.object({
      currency: money.currency,
      number: z.string(),
      balance: z.string(),
      lost: z.string().describe("Paid since the backup, and not yet recorded"),
      expected: z.string().describe("What the bank should show"),
    }),
  ),
  inFlight: z.array(z.object({ id: z.string(), number: z.string(), payeeName: z.string(), ...money })),
  lostPayments: z.array(z.object({ id: z.string(), payeeAccount: z.string(), bankReference: z.string(), ...money })),
});
export type Figures = z.infer<typeof figuresSchema>;

export const lostPaymentSchema = z.object({
  currency: money.currency,
  amount: text(64),
  payeeAccount: text(80),
  bankReference: z.string().transform(toHalfWidth).pipe(text(64)),
  valueDate: dateText.optional().describe("The day on which it left the account. Left out: the day it is recorded"),
});

const attested = z.boolean().refine(Boolean, "REQUIRED");

export const declarationSchema = signedSchema.extend({
  bankBalances: z.partialRecord(money.currency, text(64)).describe("Each account's balance at the bank, by currency"),
  nothingPending: attested.describe("The bank has no payment of this fund still under way"),
  managerAsked: attested.describe("The manager has made again any cancellation, notice or key report that was lost"),
});

export function requireBalancesAgree({ accounts }: Figures, bankBalances: Partial<Record<Currency, string>>): void {
  for (const { currency, expected } of accounts) {
    const field = `bankBalances.${currency}`;
    const typed = bankBalances[currency];
    if (!typed) throw invalid({ field, code: "REQUIRED" });
    const bank = fieldValue(field, parseAmount(typed, currency, { allowZero: true }));
    const excess = bank - fromDecimal(expected, currency);
    if (excess < 0n) throw refusal("BANK_HOLDS_LESS", { amount: formatAmount(-excess, currency) }, field);
    if (excess > 0n) throw refusal("BANK_HOLDS_MORE", { amount: formatAmount(excess, currency) }, field);
  }
}
