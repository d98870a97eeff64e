import { groupBy } from "@/lib/domain/group-by";
import { compactIdentifier } from "@/lib/domain/typed-text";
import type { BankLine } from "./statement";

type Marks = Pick<BankLine, "time" | "balance" | "reference" | "counterpartyAccount">;

const marksOf = ({ time, balance, reference, counterpartyAccount }: BankLine): Marks => ({
  time,
  balance,
  reference: reference && compactIdentifier(reference),
  counterpartyAccount: counterpartyAccount && /^\d+$/.test(counterpartyAccount) ? counterpartyAccount : null,
});

const agree = (a: Marks, b: Marks, mark: keyof Marks): boolean => a[mark] !== null && a[mark] === b[mark];
const differ = (a: Marks, b: Marks, ...marks: (keyof Marks)[]): boolean =>
  marks.some((mark) => a[mark] !== null && b[mark] !== null && a[mark] !== b[mark]);

/** Surest first. Two exports of one account need not have the same columns, or number their lines alike. */
const SAMENESS: ((a: Marks, b: Marks) => boolean)[] = [
  (a, b) => agree(a, b, "reference") && !differ(a, b, "time", "balance"),
  (a, b) => agree(a, b, "balance") && !differ(a, b, "time"),
  (a, b) => agree(a, b, "reference") && !(differ(a, b, "time") && differ(a, b, "balance")),
  (a, b) => !differ(a, b, "reference", "time", "balance", "counterpartyAccount"),
];

/** The lines that no earlier statement has brought. Each known line accounts for one, so true twins both stay. */
export function newLines<Line extends BankLine>(incoming: Line[], known: BankLine[]): Line[] {
  const keyOf = ({ date, amount }: BankLine): string => `${date} ${amount}`;
  const unclaimed = new Map([...groupBy(known, keyOf)].map(([key, lines]) => [key, lines.map(marksOf)]));
  let left = incoming.map((line) => ({ line, marks: marksOf(line), twins: unclaimed.get(keyOf(line)) ?? [] }));
  for (const isSame of SAMENESS) {
    left = left.filter(({ marks, twins }) => {
      const index = twins.findIndex((twin) => isSame(marks, twin));
      if (index >= 0) twins.splice(index, 1);
      return index < 0;
    });
  }
  return left.map(({ line }) => line);
}

/**
 * Gives each line the reference that its entry will carry. An account takes a reference and amount once, but voucher
 * numbers come round again and some lines have none, so those get the line's own `label` as well.
 */
export function withBookingReferences<Line extends BankLine>(
  lines: Line[],
  known: { bookAs: string; amount: bigint }[],
  labelOf: (line: Line) => string,
): (Line & { bookAs: string })[] {
  const keyOf = (reference: string, amount: bigint): string => `${compactIdentifier(reference)} ${amount}`;
  const used = new Set(known.map(({ bookAs, amount }) => keyOf(bookAs, amount)));
  return lines.map((line) => {
    const { reference, amount } = line;
    if (!reference) return { ...line, bookAs: labelOf(line) };
    const isOwn = !used.has(keyOf(reference, amount));
    used.add(keyOf(reference, amount));
    return { ...line, bookAs: isOwn ? reference : `${reference.slice(0, 40)}/${labelOf(line)}` };
  });
}
