import { z } from "zod";
import { feeContentSchema } from "@/lib/domain/instructions/debts/fee-payment";
import { PARTIES } from "@/lib/domain/platform/actor";
import { STATUSES } from "@/lib/domain/platform/instruction-statuses";
import { FEE_TYPES } from "@/lib/domain/platform/instruction-types";
import { fen, yuan } from "@/lib/domain/platform/money/money";
import { figuresViewSchema } from "./month-figures";

export const FEE_STATES = [
  "accruing",
  "held",
  "toAgree",
  "noAccount",
  "toConfirm",
  "unpaid",
  "drafted",
  "sent",
  "paid",
  "nil",
] as const;
export type FeeState = (typeof FEE_STATES)[number];

export const feePath = (code: string, month: string, type: string): string =>
  `/fees/${encodeURIComponent(code)}/${month}/${type}`;

const paymentSchema = z.object({
  id: z.string(),
  number: z.string(),
  status: z.enum(STATUSES),
  amount: z.string(),
  currency: z.string(),
});

export const feeViewSchema = z.object({
  fundCode: z.string(),
  fundName: z.string(),
  type: z.enum(FEE_TYPES),
  month: z.string(),
  href: z.string(),
  state: z.enum(FEE_STATES),
  payBy: z.string().nullable(),
  overdue: z.boolean(),
  accrued: z.string().nullable(),
  adjustment: z.object({ month: z.string(), due: z.string(), paid: z.string(), amount: z.string() }).nullable(),
  amount: z.string().nullable(),
  missing: z.array(z.string()),
  figures: figuresViewSchema.nullable().describe("Where a side has given the month's figure from its own system"),
  instruction: paymentSchema.nullable(),
  furtherPayments: z.array(paymentSchema.extend({ isTopUp: z.boolean() })).describe("The month's other sent payments"),
  content: feeContentSchema.nullable().describe("What fee.confirm signs, while the month can be confirmed or drafted"),
  confirmations: z.array(z.object({ side: z.enum(PARTIES), name: z.string(), at: z.string() })),
  signersNeeded: z.int().describe("How many of the manager's signers must confirm, by the notice in force"),
  action: z.enum(["confirm", "draft"]).nullable().describe("What the person asking may do"),
});
export type FeeView = z.infer<typeof feeViewSchema>;

/** Of those that have an amount. Every fee is in yuan, and a month that comes to less than nothing pays nothing. */
export function totalDue(fees: FeeView[]): { currency: "CNY"; count: number; amount: string } {
  const amounts = fees.flatMap(({ amount, state }) => (amount === null ? [] : state === "nil" ? 0n : fen(amount)));
  return { currency: "CNY", count: amounts.length, amount: yuan(amounts.reduce((sum, one) => sum + one, 0n)) };
}

/** Names a fee among the results of confirming many. */
export const feeId = ({ fundCode, month, type }: Record<"fundCode" | "month" | "type", string>): string =>
  `${fundCode}/${month}/${type}`;

export const feeSheetSchema = feeViewSchema.extend({
  clause: z.string(),
  total: z.string().describe("Of the days that can be worked out"),
  lines: z.array(
    z.object({
      date: z.string(),
      shareClass: z.string().nullable(),
      baseDay: z.string(),
      netAssets: z.string().nullable(),
      excluded: z.string().nullable(),
      pocketed: z.string().optional().describe("In a side pocket, and so also taken off"),
      base: z.string().nullable(),
      annualRate: z.string(),
      daysInYear: z.int(),
      fee: z.string().nullable(),
    }),
  ),
});
export type FeeSheetView = z.infer<typeof feeSheetSchema>;
