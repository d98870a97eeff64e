import { idFromWire, referenceKey } from "@/lib/domain/platform/banks/reference";
import { mayBeAccount } from "@/lib/domain/cash/statements/of-account";
import { groupBy } from "@/lib/domain/platform/group-by";
import { identityKey } from "@/lib/domain/platform/identity-key";
import type { Status } from "@/lib/domain/platform/instruction-statuses";
import type { Currency } from "@/lib/domain/platform/money/currency";
import { formatAmount, parseAmount } from "@/lib/domain/platform/money/money";
import type { Params } from "@/lib/domain/platform/refusal";

/** A row of the bank's list of payments. */
export interface ReferenceRow {
  line: number;
  /** An instruction's number, or its end-to-end id. */
  number: string;
  /** A decimal without a sign. */
  amount: string;
  reference: string;
  valueDate?: string;
  currency?: Currency;
  fundCode?: string;
  payerAccount?: string;
  payeeAccount?: string;
}

/** An instruction that was released, whatever has become of it since. */
export interface ReleasedPayment {
  id: string;
  number: string;
  fundCode: string;
  status: Status;
  amount: bigint;
  currency: Currency;
  payerAccount: string;
  payeeAccount: string;
  releasedOn: string;
  bankReference: string | null;
  isFailureProposed: boolean;
}

export interface Objection {
  code: string;
  params?: Params;
}

export interface ReferenceMatch<Payment> {
  row: ReferenceRow;
  payment?: Payment;
  /** `done`: it is executed under this reference, or an earlier row says the same. */
  outcome: "ready" | "done" | "refused";
  objection?: Objection;
}

const hasAmount = ({ amount, currency }: ReleasedPayment, row: ReferenceRow): boolean => {
  const stated = parseAmount(row.amount, currency);
  return stated.ok && stated.value === amount && (row.currency ?? currency) === currency;
};

const hasReference = ({ bankReference }: ReleasedPayment, { reference }: ReferenceRow): boolean =>
  bankReference !== null && referenceKey(bankReference) === referenceKey(reference);

/** Spreadsheets drop the zeros in front of a code. */
const codeKey = (code: string): string => identityKey(code).replace(/^0+/, "");

const isOfFund = (payment: ReleasedPayment, { fundCode, payerAccount }: ReferenceRow): boolean =>
  (!fundCode || codeKey(fundCode) === codeKey(payment.fundCode)) &&
  (!payerAccount || mayBeAccount(payerAccount, payment.payerAccount));

function objectionTo(payment: ReleasedPayment, row: ReferenceRow, today: string): Objection | undefined {
  const { status, amount, currency, payeeAccount, releasedOn: earliest, bankReference } = payment;
  if (!hasAmount(payment, row))
    return { code: "REFERENCE_AMOUNT_DIFFERS", params: { amount: `${currency} ${formatAmount(amount, currency)}` } };
  if (row.payeeAccount && !mayBeAccount(row.payeeAccount, payeeAccount))
    return { code: "REFERENCE_PAYEE_DIFFERS", params: { stated: row.payeeAccount } };
  if (status === "EXECUTED")
    return hasReference(payment, row) ? undefined : { code: "REFERENCE_DIFFERS", params: { bankReference } };
  if (status !== "PAYING") return { code: "REFERENCE_NOT_PAYING" };
  if (payment.isFailureProposed) return { code: "FAILURE_PROPOSED", params: { number: payment.number } };
  if (row.valueDate && (row.valueDate < earliest || row.valueDate > today))
    return { code: "VALUE_DATE_OUT_OF_RANGE", params: { earliest, latest: today } };
  return undefined;
}

/** Two funds may use one number. Those no longer paying count too, or a row sent again would fall to the other fund. */
function matchRow<Payment extends ReleasedPayment>(
  row: ReferenceRow,
  named: Payment[],
  today: string,
): ReferenceMatch<Payment> {
  const ofFund = named.filter((payment) => isOfFund(payment, row));
  const alike = ofFund.length > 1 ? ofFund.filter((payment) => hasAmount(payment, row)) : ofFund;
  const confirmed = alike.filter((payment) => hasReference(payment, row));
  const [payment, rival] = confirmed.length === 1 ? confirmed : alike;
  if (rival) {
    const params = { funds: alike.map(({ fundCode }) => fundCode).join(", ") };
    return { row, outcome: "refused", objection: { code: "REFERENCE_AMBIGUOUS", params } };
  }
  if (!payment) return { row, outcome: "refused", objection: { code: "REFERENCE_NO_PAYMENT" } };
  const objection = objectionTo(payment, row, today);
  return { row, payment, objection, outcome: objection ? "refused" : payment.status === "PAYING" ? "ready" : "done" };
}

/** Refuses all the rows that share a key and differ in a value: nothing says which of them is right. */
function refuseClashes<Match extends ReferenceMatch<ReleasedPayment>>(
  matches: Match[],
  keyOf: (match: Match) => unknown,
  valueOf: (match: Match) => unknown,
  code: string,
): void {
  for (const group of groupBy(matches, keyOf).values()) {
    if (new Set(group.map(valueOf)).size === 1) continue;
    const lines = group.slice(0, 12).map(({ row }) => row.line);
    const objection = { code, params: { lines: lines.join(", ") } };
    for (const match of group) if (match.outcome === "ready") Object.assign(match, { outcome: "refused", objection });
  }
}

/** Says which payment each row is. A row finds its payment by number alone: an amount only bears that out. */
export function matchReferences<Payment extends ReleasedPayment>(
  rows: ReferenceRow[],
  payments: Payment[],
  today: string,
): ReferenceMatch<Payment>[] {
  const byNumber = groupBy(payments, ({ number }) => identityKey(number));
  const byId = groupBy(payments, ({ id }): string | undefined => id);
  const matches = rows.map((row) =>
    matchRow(row, byId.get(idNamedBy(row)) ?? byNumber.get(identityKey(row.number)) ?? [], today),
  );
  type Match = ReferenceMatch<Payment>;
  const placed = matches.filter(({ payment }) => payment);
  const paymentOf = ({ payment }: Match): unknown => payment;
  const saidBy = ({ row }: Match): string => [referenceKey(row.reference), row.valueDate, row.amount].join();
  const movementOf = ({ row, payment }: Match): string =>
    [payment?.payerAccount, payment?.currency, referenceKey(row.reference)].join();
  refuseClashes(placed, paymentOf, saidBy, "REFERENCE_TWO_ROWS");
  refuseClashes(placed, movementOf, paymentOf, "REFERENCE_SHARED");
  for (const [, ...repeats] of groupBy(placed, paymentOf).values())
    for (const repeat of repeats) if (repeat.outcome === "ready") repeat.outcome = "done";
  return matches;
}

export const idNamedBy = ({ number }: ReferenceRow): string | undefined => idFromWire(number.replaceAll("-", ""));
