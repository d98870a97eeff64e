import { groupBy } from "@/lib/domain/platform/group-by";

export type Side = "in" | "out";

/** A statement's line as the bank wrote it. */
export interface WrittenLine {
  date: string;
  time: string | null;
  /** With the sign that it was written with. */
  figure: bigint;
  hasPlus: boolean;
  /** By its column, its debit or credit mark, or which of its two parties the account is. */
  side: Side | null;
  /** A debit or credit mark that is not known, such as 1 or 2. */
  mark: string | null;
  balance: bigint | null;
  /** Its words say that it undoes or returns another. */
  saysReversal: boolean;
}

/** Lines whose direction nothing proves. One answer settles them all: they share a mark, or there is only one. */
export type Question<Line> = [Line, ...Line[]];

export interface Directions<Line> {
  /** Debits are negative. A line that is still in question has none. */
  amounts: Map<Line, bigint>;
  /** Those that were answered too. */
  questions: Question<Line>[];
  /** No choice of directions would make the balances follow. */
  isBroken: boolean;
}

type Amounts = Map<WrittenLine, bigint>;

const sizeOf = (figure: bigint): bigint => (figure < 0n ? -figure : figure);
const towards = (side: Side, figure: bigint): bigint => (side === "in" ? figure : -figure);

/** What the signs, sides and words prove. `likely` holds unless the balances say otherwise. */
function asWritten(lines: WrittenLine[]): { certain: Amounts; likely: Amounts; isSigned: boolean } {
  const [certain, likely]: [Amounts, Amounts] = [new Map(), new Map()];
  const written = new Set(lines.flatMap(({ side, figure, saysReversal }) => (saysReversal ? [] : `${side} ${figure}`)));
  const mayUndo = ({ saysReversal, side, figure }: WrittenLine): boolean =>
    saysReversal || written.has(`${side} ${-figure}`);
  // A minus that only undoes another line does not show that the bank writes its debits with one.
  const marked = [
    ...groupBy(
      lines.filter(({ mark }) => mark),
      ({ mark }) => mark,
    ).values(),
  ];
  // Nor does one that cuts across the bank's own marks.
  const marksAgree = marked.every((same) => new Set(same.map(({ figure }) => figure < 0n)).size === 1);
  const isSigned =
    marksAgree && lines.some((line) => !line.side && (line.hasPlus || (line.figure < 0n && !mayUndo(line))));
  const debits = lines.filter(({ side, figure, saysReversal }) => side === "out" && figure !== 0n && !saysReversal);
  const minuses = debits.filter(({ figure }) => figure < 0n).length;
  const debitsHaveMinus = minuses * 2 > debits.length;
  for (const line of lines) {
    const { side, figure } = line;
    if (figure === 0n || side === "in" || (!side && isSigned)) certain.set(line, figure);
    else if (!side) continue;
    else if (figure > 0n && !debitsHaveMinus) certain.set(line, -figure);
    else if (figure < 0n && debitsHaveMinus) likely.set(line, figure);
    else if (debits.length > 0 && mayUndo(line)) likely.set(line, sizeOf(figure));
  }
  return { certain, likely, isSigned };
}

/** Whether these lines show that their bank writes money out with a minus. */
export const areSigned = (lines: WrittenLine[]): boolean => asWritten(lines).isSigned;

/** From one balance to the next, the lines in question are settled where only one way for them all fits. */
function walk(lines: WrittenLine[], known: Amounts, opening: bigint | null): { settled: Amounts; breaks: number } {
  const settled: Amounts = new Map();
  let [running, breaks, open]: [bigint | null, number, WrittenLine[]] = [opening, 0, []];
  for (const line of lines) {
    const amount = known.get(line);
    if (amount === undefined) open.push(line);
    else if (running !== null) running += amount;
    if (line.balance === null) continue;
    const gap = line.balance - (running ?? line.balance);
    const fits = sizeOf(gap) === open.reduce((sum, { figure }) => sum + sizeOf(figure), 0n);
    if (running !== null && !fits && open.length <= 1) breaks++;
    if (running !== null && (fits || open.length === 1))
      for (const each of open) settled.set(each, gap < 0n ? -sizeOf(each.figure) : sizeOf(each.figure));
    [running, open] = [line.balance, []];
  }
  return { settled, breaks };
}

const isOldestFirst = (lines: WrittenLine[], withTime: boolean): boolean =>
  lines.every((line, index) => {
    const before = lines[index - 1] ?? line;
    return (
      before.date < line.date || (before.date === line.date && (!withTime || (before.time ?? "") <= (line.time ?? "")))
    );
  });

/** Banks list lines either way. Where both orders fit, only what they agree on is proven. */
function byBalances(
  lines: WrittenLine[],
  known: Amounts,
  opening: bigint | null,
): { settled: Amounts; isBroken: boolean } {
  const walks = [lines, lines.toReversed()].map((order) => ({ order, ...walk(order, known, opening) }));
  const [nearest] = walks.toSorted((a, b) => a.breaks - b.breaks);
  if (nearest?.breaks) return { settled: nearest.settled, isBroken: true };
  const byDate = walks.filter(({ order, breaks }) => breaks === 0 && isOldestFirst(order, false));
  const byTime = byDate.filter(({ order }) => isOldestFirst(order, true));
  const [one, other = one] = byTime.length > 0 ? byTime : byDate;
  const agreed = [...(one?.settled ?? [])].filter(([line, amount]) => other?.settled.get(line) === amount);
  return { settled: new Map(agreed), isBroken: false };
}

/**
 * Which way each line's money went, by its sign, its side or the balances, and never by a guess. `answerTo` gives what
 * a person said to the question in that place.
 */
export function settleDirections<Line extends WrittenLine>(
  lines: Line[],
  opening: bigint | null,
  answerTo: (place: number) => Side | undefined,
): Directions<Line> {
  const { certain, likely } = asWritten(lines);
  const { settled, isBroken } = byBalances(lines, certain, opening);
  const isBorneOut = [...likely].every(([line, amount]) => (settled.get(line) ?? amount) === amount);
  const amounts = new Map([...(isBorneOut ? likely : []), ...certain, ...settled]) as Map<Line, bigint>;

  const questions: Question<Line>[] = [];
  for (const group of groupBy(lines, (line) => line.mark ?? line).values()) {
    const [first, ...more] = group.filter((line) => !amounts.has(line));
    if (!first) continue;
    // A mark means on one line what the balances show that it means on the others.
    const shown = new Set(group.flatMap((line) => (settled.has(line) ? settled.get(line) === line.figure : [])));
    const proven = shown.size === 1 ? (shown.has(true) ? "in" : "out") : undefined;
    const side = proven ?? answerTo(questions.push([first, ...more]) - 1);
    if (side)
      for (const line of [first, ...more])
        amounts.set(line, towards(side, line.mark ? line.figure : sizeOf(line.figure)));
  }
  return { amounts, questions, isBroken };
}
