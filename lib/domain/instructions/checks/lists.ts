import {
  countsAt,
  type ListItem,
  type ListKind,
  PURPOSE_OF,
  type Span,
  type Waiver,
} from "@/lib/domain/agreements/lists/entry";
import { otherPartyOf } from "@/lib/domain/instructions/parties";
import type { Payee } from "@/lib/domain/platform/banks/payee";
import { type BankDetails, compareBanks, type Likeness } from "@/lib/domain/platform/banks/which-bank";
import { addDays, momentAt } from "@/lib/domain/platform/time";
import { type Check, findings, onlyFor, type Situation } from "./check";

interface ListedItem extends Span {
  kind: ListKind;
  item: ListItem;
}

export interface ListFacts {
  /** The entries, of any time, that bear this instruction's names; and its fund's waivers and notified accounts. */
  listed: ListedItem[];
  /** When the list that governs its type began, if it has: counterparties for interbank, banks for a deposit. */
  listSince: string | null;
  /** The payee of the fund's last executed payments to this name and account. */
  paidBefore: Payee[];
}

type Known = Pick<Situation, "now" | "instruction" | "terms"> & ListFacts;

const inForce = ({ listed, now }: Known, kind: ListKind): ListItem[] =>
  listed.filter((entry) => entry.kind === kind && countsAt(entry, now)).map(({ item }) => item);

const isWaived = (facts: Known, waiver: Waiver): boolean =>
  inForce(facts, "WAIVER").some(({ name }) => name === waiver);

export const isTicketWaived = (facts: Known): boolean =>
  facts.instruction.content.type === "INTERBANK" && facts.terms.ticketWaivable && isWaived(facts, "TICKET");

const goesToAnyPayee = (facts: Known): boolean =>
  facts.instruction.content.type === "OTHER" && isWaived(facts, "OPEN_PAYEE");

function notifiedFor(facts: Known): ListItem | undefined {
  const wanted = PURPOSE_OF[facts.instruction.content.type];
  return wanted && inForce(facts, "ACCOUNT").find(({ purpose }) => purpose === wanted);
}

const bankLikeness = ({ instruction: { content } }: Known, approved: BankDetails): Likeness =>
  compareBanks(approved, content.payee, content.currency === "CNY" ? "bankCode" : "bic");

const bankOf = ({ bankName, bankCode, bic }: BankDetails): string => [bankName, bankCode ?? bic].join(" ");

/** A known name with a new account, or at a new bank, is how a forged change of bank details looks. */
const checkSavedPayees: Check<ListFacts> = (facts) => {
  const { pass, warning } = findings("payeeBook", facts.terms.clauses.review);
  const { name, account } = facts.instruction.content.payee;
  if (goesToAnyPayee(facts) || notifiedFor(facts)?.account === account) return [];
  const approved = inForce(facts, "PAYEE").filter((payee) => payee.account === account);
  const likenesses = approved.map((payee) => bankLikeness(facts, payee));
  if (likenesses.includes("same")) return [pass("PAYEE_IN_BOOK")];
  if (likenesses.includes("unknown")) return [pass("PAYEE_BANK_NOT_COMPARED")];
  if (approved[0])
    return [warning("PAYEE_AT_OTHER_BANK", { name, bank: bankOf(approved[0]) }, { field: "payee.bankName" })];
  // A name stays known after its accounts are removed, or removing a bad account would silence the warning.
  const isKnown = facts.listed.some(({ kind }) => kind === "PAYEE");
  if (isKnown) return [warning("PAYEE_NEW_ACCOUNT", { name }, { field: "payee.account" })];
  if (!facts.terms.lists.warnUnknownPayee) return [];
  const wasPaid = facts.paidBefore.some((earlier) => bankLikeness(facts, earlier) !== "different");
  return [wasPaid ? pass("PAYEE_PAID_BEFORE") : warning("PAYEE_UNKNOWN", { name }, { field: "payee.name" })];
};

const checkNotifiedAccount: Check<ListFacts> = (facts) => {
  const { type, currency, payee } = facts.instruction.content;
  const { clauses, lists } = facts.terms;
  const isClearing = PURPOSE_OF[type] === "CLEARING";
  const { pass, warning, failure } = findings("notifiedAccount", isClearing ? clauses.settlement : clauses.fees);
  const isBinding = type === "MANAGEMENT_FEE" && lists.feeAccountNoticeDays !== null;
  const notified = notifiedFor(facts);
  if (!notified) return isBinding ? [warning("ACCOUNT_NOT_NOTIFIED", { type })] : [];
  // A share class in another currency clears through an account of its own.
  if (isClearing && !notified[currency === "CNY" ? "bankCode" : "bic"]) return [];
  if (notified.account === payee.account) {
    const likeness = bankLikeness(facts, notified);
    if (likeness !== "different")
      return [pass(likeness === "same" ? "ACCOUNT_AS_NOTIFIED" : "ACCOUNT_BANK_NOT_COMPARED", { type })];
    return [
      (isBinding ? failure : warning)("ACCOUNT_AT_OTHER_BANK", { bank: bankOf(notified) }, { field: "payee.bankName" }),
    ];
  }
  const evidence = { type, name: notified.name, account: notified.account ?? "" };
  return [(isBinding ? failure : warning)("ACCOUNT_NOT_AS_NOTIFIED", evidence, { field: "payee.account" })];
};

/** Judged on the trade date, so a trade struck before a removal still settles. A struck trade binds, so none is blocked. */
const checkCounterparty: Check<ListFacts> = ({ instruction, terms, listed, listSince, now }) => {
  const { type, trade } = instruction.content;
  if (type !== "INTERBANK" || !trade) return [];
  const { pass, warning, failure } = findings("counterparty", terms.clauses.lists);
  if (trade.tradeDate > instruction.payDate) return [failure("TRADE_AFTER_PAYMENT", {}, { field: "trade.tradeDate" })];
  const opening = momentAt(trade.tradeDate, "00:00").getTime();
  const close = Math.min(momentAt(addDays(trade.tradeDate, 1), "00:00").getTime() - 1, now.getTime());
  if (listSince === null || Date.parse(listSince) > close) {
    return [terms.lists.openMarketWithoutList ? pass("OPEN_MARKET") : warning("NO_COUNTERPARTY_LIST")];
  }
  const methods = listed
    .filter((entry) => {
      const firstChance = Math.min(Math.max(opening, new Date(entry.from).getTime()), close);
      return entry.kind === "COUNTERPARTY" && countsAt(entry, new Date(firstChance));
    })
    .map(({ item }) => item.settlementMethod);
  const evidence = { name: trade.counterparty ?? otherPartyOf(instruction.content).name, date: trade.tradeDate };
  if (methods.length === 0) return [warning("COUNTERPARTY_UNLISTED", evidence, { field: "trade.counterparty" })];
  if (methods.includes(trade.settlementMethod)) return [pass("COUNTERPARTY_LISTED", evidence)];
  return [warning("SETTLEMENT_METHOD_UNLISTED", evidence, { field: "trade.settlementMethod" })];
};

const checkDepositBank: Check<ListFacts> = (facts) => {
  const { instruction, terms, listSince, now } = facts;
  if (instruction.content.type !== "DEPOSIT" || listSince === null || new Date(listSince) > now) return [];
  const { pass, warning } = findings("depositBank", terms.clauses.lists);
  const [bank] = inForce(facts, "DEPOSIT_BANK");
  if (bank) return [pass("DEPOSIT_BANK_LISTED", { name: bank.name })];
  return [warning("DEPOSIT_BANK_UNLISTED", { name: instruction.content.payee.bankName }, { field: "payee.bankName" })];
};

export const relatedPartyIn = (facts: Known): ListItem | undefined => inForce(facts, "RELATED_PARTY")[0];

/** The custodian's signed acknowledgement of this warning is its consent. Fees and redemptions are not deals. */
const checkRelatedParty: Check<ListFacts> = (facts) => {
  const party = relatedPartyIn(facts);
  if (!party || PURPOSE_OF[facts.instruction.content.type] || goesToAnyPayee(facts)) return [];
  const { warning } = findings("relatedParty", facts.terms.clauses.lists);
  return [warning("RELATED_PARTY", { name: party.name })];
};

export const LIST_CHECKS = [
  onlyFor(["pay"], checkSavedPayees),
  checkNotifiedAccount,
  checkCounterparty,
  checkDepositBank,
  onlyFor(["pay", "receive", "none"], checkRelatedParty),
];
