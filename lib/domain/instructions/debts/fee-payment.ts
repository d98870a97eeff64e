import { z } from "zod";
import { type InstructionInput, instructionInputSchema } from "@/lib/domain/instructions/input";
import { type AccessRole, CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import type { Payee } from "@/lib/domain/platform/banks/payee";
import { FEE_TYPES, type FeeType } from "@/lib/domain/platform/instruction-types";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { yuan } from "@/lib/domain/platform/money/money";
import type { SignedAct } from "@/lib/domain/platform/signature";
import type { Bill } from "./fee-bill";

/** An instruction's purpose goes to the bank, so it is in Chinese whoever reads the screen. */
const PURPOSES: Record<FeeType, string> = { MANAGEMENT_FEE: "管理费", CUSTODY_FEE: "托管费", SALES_FEE: "销售服务费" };

/** What a fee's instruction rests on, and what both sides sign where the terms need no instruction. */
export const feeContentSchema = z.object({
  format: z.literal(2).optional().describe("Absent from a fee that one signer could confirm whatever its amount"),
  installation: z.string(),
  fundCode: z.string(),
  type: z.enum(FEE_TYPES),
  month: z.string(),
  attempt: z.int().describe("Counts the month's instructions, so that a signature makes only one"),
  accrued: z.string(),
  adjustment: z.string(),
  amount: z.string(),
  payee: z.object({ name: z.string(), account: z.string(), bankName: z.string(), bankCode: z.string() }),
  authority: z.object({ termsId: z.string(), clause: z.string() }),
});
export type FeeContent = z.infer<typeof feeContentSchema>;

export const FEE_ACTION = "fee.confirm";
export const FEE_CONFIRMERS: readonly AccessRole[] = ["signer", ...CUSTODY_STAFF];

/**
 * What a confirmation of this fee may be over. One given before fees had a `format` still counts. The reverse is not
 * so, which keeps a fee from being passed off as one of those.
 */
export function feeDigestsOf(fee: FeeContent): string[] {
  const { format, ...figures } = fee;
  return format ? [digestOf(fee), digestOf(figures)] : [digestOf(figures)];
}

export interface Confirmation {
  side: "manager" | "custodian";
  by: { id: string; name: string };
  at: string;
  signed: SignedAct;
}

/** As a month keeps it. A manager's says how many signers the notice asked for, so that the inbox need not work it out. */
export type KeptConfirmation = Confirmation & { signersNeeded?: number };

type Identity = Pick<FeeContent, "installation" | "fundCode" | "type" | "month" | "attempt" | "authority">;

/** Null where there is nothing to pay, or no account that a payment in yuan can reach. */
export function feeContentOf(identity: Identity, bill: Bill | null, payee: Payee | undefined): FeeContent | null {
  if (!bill || bill.amount <= 0n || !payee?.bankCode) return null;
  const { name, account, bankName, bankCode } = payee;
  return {
    format: 2,
    ...identity,
    accrued: yuan(bill.accrued),
    adjustment: yuan(bill.adjustment?.amount ?? 0n),
    amount: yuan(bill.amount),
    payee: { name, account, bankName, bankCode },
  };
}

export function feeInstructionOf(
  { fundCode, type, month, amount, payee }: FeeContent,
  payDate: string,
): InstructionInput {
  const purpose = `${month.slice(0, 4)}年${Number(month.slice(5))}月${PURPOSES[type]}`;
  return instructionInputSchema.parse({
    fundCode,
    type,
    amount,
    currency: "CNY",
    payDate,
    purpose,
    payee,
    period: month,
  });
}
