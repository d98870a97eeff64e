import { realReference } from "@/lib/domain/platform/banks/reference";
import { groupBy } from "@/lib/domain/platform/group-by";
import { compactIdentifier } from "@/lib/domain/platform/typed-text";
import type { BankLine } from "./statement";

type Marks = Required<Pick<BankLine, "time" | "balance" | "reference" | "counterpartyAccount" | "endToEndId" | "page">>;

const marksOf = ({
  time,
  balance,
  reference,
  counterpartyAccount,
  endToEndId = null,
  page = null,
}: BankLine): Marks => ({
  ...{ time, balance, page },
  reference: compactIdentifier(realReference(reference) ?? "") || null,
  endToEndId: endToEndId && compactIdentifier(endToEndId),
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
  (a, b) => agree(a, b, "endToEndId") && !differ(a, b, "reference"),
  (a, b) => !differ(a, b, "reference", "time", "balance", "counterpartyAccount", "page"),
];

/** What the bank booked as one, and the lines that it stands for. */
interface Booked<Line> {
  as: BankLine;
  lines: Line[];
}

const singly = <Line extends BankLine>(lines: Line[]): Booked<Line>[] =>
  lines.map((line) => ({ as: line, lines: [line] }));

function withBatchesWhole<Line extends BankLine>(lines: Line[]): Booked<Line>[] {
  const booked: Booked<Line>[] = [];
  for (const line of lines) {
    const { batchPart, batchTotal, batchReference: reference = null } = line;
    const open = booked.at(-1)?.lines;
    const before = open?.at(-1);
    if (!batchPart || !batchTotal) booked.push({ as: line, lines: [line] });
    else if (before?.batchTotal === batchTotal && (before.batchPart ?? batchPart) < batchPart) open?.push(line);
    else {
      const as = { ...line, amount: batchTotal, reference, counterpartyAccount: null, endToEndId: null };
      booked.push({ as, lines: [line] });
    }
  }
  return booked;
}

/** What is left of each side once those that are the same have been paired off. */
function unpaired<Line extends BankLine>(incoming: Booked<Line>[], known: Booked<BankLine>[]): [Line[], BankLine[]] {
  const keyOf = ({ as }: Booked<BankLine>): string => `${as.date} ${as.amount}`;
  const marked = <Item extends Booked<BankLine>>(item: Item): Item & { marks: Marks } => ({
    ...item,
    marks: marksOf(item.as),
  });
  const unclaimed = groupBy(known.map(marked), keyOf);
  let left = incoming.map(marked);
  for (const isSame of SAMENESS) {
    left = left.filter((item) => {
      const twins = unclaimed.get(keyOf(item)) ?? [];
      const index = twins.findIndex(
        ({ marks }) => !differ(item.marks, marks, "endToEndId") && isSame(item.marks, marks),
      );
      if (index >= 0) twins.splice(index, 1);
      return index < 0;
    });
  }
  return [left.flatMap(({ lines }) => lines), [...unclaimed.values()].flat().flatMap(({ lines }) => lines)];
}

/**
 * The lines that no earlier statement has brought; `known` is in the order of import. Each known line accounts for one,
 * so true twins both stay. One export may show a batch as one line and another as its payments.
 */
export function newLines<Line extends BankLine>(incoming: Line[], known: BankLine[]): Line[] {
  const [left, unclaimed] = unpaired(withBatchesWhole(incoming), withBatchesWhole(known));
  return unpaired(singly(left), singly(unclaimed))[0];
}

/**
 * Gives each line the reference that its entry will carry. An account takes a reference and amount once, but voucher
 * numbers come round again and some lines have none, so those get the line's own `label` as well. The payments of
 * a batch that share its reference are numbered.
 */
export function withBookingReferences<Line extends BankLine>(
  lines: Line[],
  known: { bookAs: string; amount: bigint }[],
  labelOf: (line: Line) => string,
): (Line & { bookAs: string })[] {
  const keyOf = (reference: string, amount: bigint): string => `${compactIdentifier(reference)} ${amount}`;
  const used = new Set(known.map(({ bookAs, amount }) => keyOf(bookAs, amount)));
  return lines.map((line) => {
    const { amount, batchPart } = line;
    const stated = realReference(line.reference);
    if (!stated) return { ...line, bookAs: labelOf(line) };
    const reference = batchPart && stated === line.batchReference ? `${stated.slice(0, 56)}/${batchPart}` : stated;
    const isOwn = !used.has(keyOf(reference, amount));
    used.add(keyOf(reference, amount));
    return { ...line, bookAs: isOwn ? reference : `${reference.slice(0, 40)}/${labelOf(line)}` };
  });
}
