import { type Check, findings } from "./check";

/** An instruction that the bank may have paid, or has, though its status does not say so. */
export interface Doubt {
  id: string;
  number: string;
  /** Two people have found that the money left. */
  foundPaid: boolean;
  /** Another try at this very payment, rather than one that merely has its payee and amount. */
  samePayment: boolean;
}

export interface BankFacts {
  doubts: Doubt[];
}

export const barCodeOf = ({ foundPaid }: Pick<Doubt, "foundPaid">): string =>
  foundPaid ? "BANK_FOUND_PAID" : "BANK_CONFLICT_OPEN";

export const checkBankConflicts: Check<BankFacts> = ({ doubts, terms }) => {
  const { warning, failure } = findings("bankAnswer", terms.clauses.review);
  return doubts.map((doubt) => {
    const finding = [{ number: doubt.number }, { instructionId: doubt.id }] as const;
    return doubt.samePayment ? failure(barCodeOf(doubt), ...finding) : warning("BANK_CONFLICT_ALIKE", ...finding);
  });
};
