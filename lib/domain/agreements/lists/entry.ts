import { z } from "zod";
import { payeeSchema } from "@/lib/domain/platform/banks/payee";
import { FEE_TYPES, type InstructionType, SETTLEMENT_METHODS } from "@/lib/domain/platform/instruction-types";
import { text } from "@/lib/domain/platform/text";

/** `PAYEE` is the manager's own book. The others belong to one fund, and bind both sides. */
export const LIST_KINDS = ["PAYEE", "COUNTERPARTY", "DEPOSIT_BANK", "RELATED_PARTY", "ACCOUNT", "WAIVER"] as const;
export type ListKind = (typeof LIST_KINDS)[number];

/** `CLEARING` is the registrar's clearing account. */
export const ACCOUNT_PURPOSES = [...FEE_TYPES, "CLEARING"] as const;
export type AccountPurpose = (typeof ACCOUNT_PURPOSES)[number];

/** Which notified account a type of instruction pays into. */
export const PURPOSE_OF: Partial<Record<InstructionType, AccountPurpose>> = {
  MANAGEMENT_FEE: "MANAGEMENT_FEE",
  CUSTODY_FEE: "CUSTODY_FEE",
  SALES_FEE: "SALES_FEE",
  REDEMPTION: "CLEARING",
  DIVIDEND: "CLEARING",
};

/** `TICKET`: an interbank instruction needs no trade ticket. `OPEN_PAYEE`: type OTHER may go to any payee. */
export const WAIVERS = ["TICKET", "OPEN_PAYEE"] as const;
export type Waiver = (typeof WAIVERS)[number];

export const listItemSchema = z.object({
  name: z.string(),
  account: z.string().optional(),
  bankName: z.string().optional(),
  bankCode: z.string().optional(),
  bic: z.string().optional(),
  settlementMethod: z.enum(SETTLEMENT_METHODS).optional(),
  purpose: z.enum(ACCOUNT_PURPOSES).optional(),
});
/** A line of any list. Which members it has beside its name depends on the list. */
export type ListItem = z.output<typeof listItemSchema>;

const isRoutable = ({ bankCode, bic }: { bankCode?: string; bic?: string }): boolean => Boolean(bankCode ?? bic);
const NEEDS_ROUTING = { message: "REQUIRED", path: ["bankCode"] };
const named = z.object({ name: text(120) });

export const ITEM_SCHEMAS = {
  PAYEE: payeeSchema.refine(isRoutable, NEEDS_ROUTING),
  COUNTERPARTY: named.extend({ settlementMethod: z.enum(SETTLEMENT_METHODS) }),
  DEPOSIT_BANK: named,
  RELATED_PARTY: named,
  ACCOUNT: payeeSchema.extend({ purpose: z.enum(ACCOUNT_PURPOSES) }).refine(isRoutable, NEEDS_ROUTING),
  WAIVER: z.object({ name: z.enum(WAIVERS) }),
} satisfies Record<ListKind, z.ZodType<ListItem>>;

/** It counts from `from`, and no longer at `until`. */
export interface Span {
  from: Date | string;
  until: Date | string | null;
}

export const ENTRY_STANDINGS = ["upcoming", "current", "ended"] as const;
export type EntryStanding = (typeof ENTRY_STANDINGS)[number];

export function standingOf({ from, until }: Span, at: Date): EntryStanding {
  // One that was replaced before it began never counts.
  if (until !== null && (new Date(until) <= at || new Date(until) <= new Date(from))) return "ended";
  return new Date(from) <= at ? "current" : "upcoming";
}

export const countsAt = (span: Span, at: Date): boolean => standingOf(span, at) === "current";
