import { z } from "zod";
import { parseAccountNumber } from "@/lib/domain/platform/banks/account";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import { parseAmount, toDecimal } from "@/lib/domain/platform/money/money";
import { parse, reportTo } from "@/lib/domain/platform/parse";
import type { ProposalRules } from "@/lib/domain/platform/proposal";
import { text, uuidText } from "@/lib/domain/platform/text";
import { termsSchema } from "./terms/terms";

const FUND_PROPOSAL_FORMAT = 1;

const accountSchema = z
  .strictObject({
    currency: z.enum(CURRENCIES),
    name: text(140),
    number: text(80),
    bankName: text(140),
    openingBalance: z.string(),
  })
  .transform((account, context) => {
    const number = reportTo(context, parseAccountNumber(account.number), ["number"]);
    const typed = parseAmount(account.openingBalance, account.currency, { allowZero: true });
    const balance = reportTo(context, typed, ["openingBalance"]);
    if (number === undefined || balance === undefined) return z.NEVER;
    return { ...account, number, openingBalance: toDecimal(balance, account.currency) };
  });

export const fundDraftSchema = z.object({
  id: uuidText.optional(),
  code: z
    .string()
    .trim()
    .regex(/^[A-Z0-9][A-Z0-9-]{1,19}$/, "FUND_CODE_MALFORMED"),
  name: text(140),
  managerId: uuidText,
  terms: termsSchema,
  accounts: z
    .array(accountSchema)
    .min(1)
    .max(CURRENCIES.length)
    .refine((accounts) => new Set(accounts.map((one) => one.currency)).size === accounts.length, "CURRENCY_REPEATED"),
});
export type FundDraft = z.input<typeof fundDraftSchema>;

type Proposer = { installation: string; custodianId: string };

/** What the custodian's admin signs and the manager's admin confirms. */
export type FundProposal = Omit<z.output<typeof fundDraftSchema>, "id"> & Proposer & { format: number };

export function fundProposalOf(draft: FundDraft, { installation, custodianId }: Proposer): FundProposal {
  const { code, name, managerId, terms, accounts } = parse(fundDraftSchema, draft);
  return { format: FUND_PROPOSAL_FORMAT, installation, code, name, managerId, custodianId, terms, accounts };
}

export const FUND = {
  name: "fund",
  path: "/funds/{code}",
  statuses: { pending: "proposed", confirm: "open", withdraw: "declined" },
  proposers: ["custodianAdmin"],
  deciders: ["managerAdmin"],
  ending: "signed reason",
  codes: { decided: "FUND_ALREADY_DECIDED" },
} as const satisfies ProposalRules;
