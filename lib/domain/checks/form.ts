import { parseBankCode } from "@/lib/domain/banks/bank-code";
import { parseBic } from "@/lib/domain/banks/bic";
import { minorOf } from "@/lib/domain/instructions/content";
import { compareCapitals } from "@/lib/domain/instructions/input";
import { formatAmount } from "@/lib/domain/money/money";
import { type Check, findings } from "./check";
import { isTicketWaived, type ListFacts } from "./lists";

export const checkElements: Check<ListFacts> = (facts) => {
  const { instruction, terms } = facts;
  const { pass, failure } = findings("elements", terms.clauses.elements);
  const { content, origin } = instruction;
  if (content.type === "INTERBANK" && !content.trade) return [failure("TRADE_DETAILS_MISSING", {}, { field: "trade" })];
  // What the rules compute needs no supporting paper: its arithmetic is on record.
  const isExcused = origin === "rule" || isTicketWaived(facts);
  if (!isExcused && terms.attachmentRequired.includes(content.type) && content.attachments.length === 0) {
    return [failure("ATTACHMENT_MISSING", { type: content.type }, { field: "attachments" })];
  }
  return [pass("ELEMENTS_COMPLETE", { attachments: content.attachments.length })];
};

export const checkCapitals: Check = ({ instruction: { content }, terms }) => {
  const { pass, failure } = findings("capitals", terms.clauses.elements);
  const evidence = { figures: formatAmount(content.amount, content.currency), words: content.amountInWords };
  const agree = compareCapitals(content.amountInWords, minorOf(content), content.currency).ok;
  return [agree ? pass("CAPITALS_AGREE", evidence) : failure("CAPITALS_DIFFER", evidence, { field: "amountInWords" })];
};

export const checkBankCode: Check = ({ instruction: { content }, terms }) => {
  const { pass, failure } = findings("bankCode", terms.clauses.elements);
  const { bankCode = "", bic = "" } = content.payee;
  if (content.currency !== "CNY") {
    return [parseBic(bic).ok ? pass("BIC_VALID", { bic }) : failure("BIC_WRONG", { bic }, { field: "payee.bic" })];
  }
  const valid = parseBankCode(bankCode).ok;
  return [
    valid
      ? pass("BANK_CODE_VALID", { bankCode })
      : failure("BANK_CODE_WRONG", { bankCode }, { field: "payee.bankCode" }),
  ];
};
