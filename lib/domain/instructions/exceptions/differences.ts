import type { InstructionContent } from "@/lib/domain/instructions/content";
import { forEachText } from "@/lib/domain/instructions/text-fields";

const joined = (parts: (string | null | undefined)[]): string => parts.filter(Boolean).join(" · ");

/** All that a correction can change, each as one line of text. */
const READINGS = {
  type: ({ type }) => type,
  currency: ({ currency }) => currency,
  amount: ({ amount }) => amount,
  amountInWords: ({ amountInWords }) => amountInWords,
  payeeName: ({ payee }) => payee.name,
  payeeAccount: ({ payee }) => payee.account,
  payeeBank: ({ payee }) => joined([payee.bankName, payee.bankCode, payee.bic]),
  payerAccount: ({ payer }) => payer.account,
  payDate: ({ payDate }) => payDate,
  arriveBy: ({ arriveBy }) => arriveBy ?? "",
  purpose: ({ purpose }) => purpose,
  period: ({ period }) => period ?? "",
  trade: ({ trade }) => joined([trade?.tradeDate, trade?.tradeNumber, trade?.settlementMethod, trade?.counterparty]),
  totalOwed: ({ totalOwed }) => totalOwed ?? "",
  ...forEachText((field) => (content: InstructionContent) => content[field] ?? ""),
  // With its hash, since a file can be swapped for another of the same name.
  attachments: ({ attachments }) => joined(attachments.map(({ name, sha256 }) => `${name} (${sha256.slice(0, 16)})`)),
} satisfies Record<string, (content: InstructionContent) => string>;

export interface Difference {
  field: keyof typeof READINGS;
  before: string;
  after: string;
}

export function differencesBetween(before: InstructionContent, after: InstructionContent): Difference[] {
  return (Object.keys(READINGS) as Difference["field"][])
    .map((field) => ({ field, before: READINGS[field](before), after: READINGS[field](after) }))
    .filter((difference) => difference.before !== difference.after);
}
