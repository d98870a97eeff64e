import { daysBetween } from "@/lib/domain/calendar/time";
import { NEAR_DAYS } from "@/lib/domain/cash/expected";
import { groupBy } from "@/lib/domain/group-by";
import { compactIdentifier, toHalfWidth } from "@/lib/domain/typed-text";
import type { BankLine } from "./statement";

/** An entry on the account, a booking awaiting its second person, a payment in PAYING, or an expected item. */
export const CANDIDATE_KINDS = ["entry", "booking", "payment", "expected"] as const;
export type CandidateKind = (typeof CANDIDATE_KINDS)[number];

/** One of Hufu's records that a line of the same amount may be. */
export interface Candidate {
  kind: CandidateKind;
  id: string;
  amount: bigint;
  /** Its value date, the day of its release, or the day it is due. */
  date: string;
  label: string;
  reference?: string | null;
  /** An instruction's number and id, which banks repeat in a line's text. */
  number?: string | null;
  instructionId?: string | null;
  counterparty?: string | null;
  counterpartyAccount?: string | null;
}

export interface OpenLine extends BankLine {
  id: string;
  bookAs: string;
  /** Someone has explained it as a break, so only a reference may match it without their say. */
  explanation: string | null;
}

export interface Matching {
  /** The one record that it can be. */
  match: Candidate | null;
  /** What a person may choose among: the match, or else all that no other line has taken. */
  candidates: Candidate[];
}

export const isBooked = ({ kind }: Pick<Candidate, "kind">): boolean => kind === "entry" || kind === "booking";

function prepare<Item extends OpenLine | Candidate>(item: Item): Prepared<Item> {
  const { date, reference, counterparty, counterpartyAccount } = item;
  const account = compactIdentifier(counterpartyAccount ?? "");
  return {
    item,
    day: daysBetween("2000-01-01", date),
    reference: compactIdentifier(reference ?? ""),
    name: compactIdentifier(counterparty ?? ""),
    account: account.includes("*") ? "" : account,
  };
}

interface Prepared<Item> {
  item: Item;
  day: number;
  reference: string;
  name: string;
  account: string;
}
type Line = Prepared<OpenLine> & { bookAs: string; words: Set<string> };
type Rival = Prepared<Candidate>;

function prepareLine(line: OpenLine): Line {
  const words = toHalfWidth(`${line.memo ?? ""} ${line.reference ?? ""}`).split(/[^\w-]+/);
  return { ...prepare(line), bookAs: compactIdentifier(line.bookAs), words: new Set(words) };
}

function isPossible(line: Line, { item, day }: Rival): boolean {
  if (item.kind === "payment") return line.day >= day;
  return item.kind === "expected" ? line.day >= day - NEAR_DAYS : Math.abs(line.day - day) <= NEAR_DAYS;
}

const same = (a: string, b: string): boolean => a !== "" && a === b;

const isNamed = (line: Line, { reference, item }: Rival): boolean =>
  same(line.bookAs, reference) ||
  [item.number, item.instructionId && compactIdentifier(item.instructionId)].some(
    (word) => word && line.words.has(word),
  );

const isPlausible = (line: Line, rival: Rival): boolean =>
  line.item.explanation === null &&
  (!isBooked(rival.item) || line.day === rival.day) &&
  (!line.account || !rival.account || line.account === rival.account);

const hasSameParty = (line: Line, rival: Rival): boolean =>
  isPlausible(line, rival) && (same(line.account, rival.account) || same(line.name, rival.name));

/** In order: what the line names, then what is already booked, then what is outstanding. */
const ROUNDS = [
  { booked: true, fits: isNamed },
  { booked: false, fits: isNamed },
  { booked: true, fits: hasSameParty },
  { booked: true, fits: isPlausible },
  { booked: false, fits: hasSameParty },
  { booked: false, fits: (line: Line, rival: Rival) => isPlausible(line, rival) && line.day === rival.day },
  { booked: false, fits: isPlausible },
];

function matchAmount(lines: Set<Line>, rivals: Set<Rival>, into: Map<string, Matching>): void {
  const possibleFor = (line: Line): Rival[] => [...rivals].filter((rival) => isPossible(line, rival));
  for (const { booked, fits } of ROUNDS) {
    const suitors = new Map<Rival, number>();
    const choices = [...lines].map((line) => {
      const possible = possibleFor(line);
      const fitting = possible.filter((rival) => isBooked(rival.item) === booked && fits(line, rival));
      for (const rival of fitting) suitors.set(rival, (suitors.get(rival) ?? 0) + 1);
      // While a line may be on the account already, nothing short of its naming a payment moves money for it.
      const mayBeBooked = !booked && fits !== isNamed && possible.some(({ item }) => isBooked(item));
      return { line, only: fitting.length === 1 && !mayBeBooked ? fitting[0] : undefined };
    });
    for (const { line, only } of choices) {
      if (!only || suitors.get(only) !== 1) continue;
      into.set(line.item.id, { match: only.item, candidates: [only.item] });
      lines.delete(line);
      rivals.delete(only);
    }
  }
  for (const line of lines)
    into.set(line.item.id, { match: null, candidates: possibleFor(line).map(({ item }) => item) });
}

/** By line id. A line is matched only where it has one candidate and that candidate has one line: never by order. */
export function matchLines(lines: OpenLine[], candidates: Candidate[]): Map<string, Matching> {
  const matchings = new Map<string, Matching>();
  const rivals = groupBy(candidates, ({ amount }) => amount);
  for (const [amount, ofAmount] of groupBy(lines, (line) => line.amount))
    matchAmount(new Set(ofAmount.map(prepareLine)), new Set(rivals.get(amount)?.map(prepare)), matchings);
  return matchings;
}
