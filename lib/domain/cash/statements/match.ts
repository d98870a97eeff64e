import { NEAR_DAYS } from "@/lib/domain/cash/expected";
import { realReference } from "@/lib/domain/platform/banks/reference";
import { groupBy } from "@/lib/domain/platform/group-by";
import { daysBetween } from "@/lib/domain/platform/time";
import { compactIdentifier } from "@/lib/domain/platform/typed-text";
import type { Undoing } from "./reversal";
import { type BankLine, isWireId, wordsOf } from "./statement";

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
  /** An instruction's, which banks repeat too. Another's number that it quotes names nothing. */
  purpose?: string | null;
  counterparty?: string | null;
  counterpartyAccount?: string | null;
}

export interface OpenLine extends BankLine {
  id: string;
  bookAs: string;
  /** Someone has explained it as a break, so only a reference may match it without their say. */
  explanation: string | null;
  undoing?: Undoing;
  /** It was stored from a camt.053 before batches were recorded, and has no counterparty, as a batch has none. */
  mayBeBatch?: boolean;
}

/** An instruction of the account's fund, in any status, whose number or id is among some line's `namingWords`. */
export interface NamedPayment {
  id: string;
  number: string;
  amount: bigint;
}

export const CAUTIONS = ["reversal", "reversed", "maybeReversed", "batch", "namesOther"] as const;
type Caution = (typeof CAUTIONS)[number];

export interface Matching {
  /** The one record that it can be. */
  match: Candidate | null;
  /** What a person may choose among: the match, or else all that no other line has taken. */
  candidates: Candidate[];
  /** The ids of the instructions that it names. */
  names: string[];
  /** Why an amount that agrees is not enough. */
  caution: Caution | null;
}

export const isBooked = ({ kind }: Pick<Candidate, "kind">): boolean => kind === "entry" || kind === "booking";

function prepare<Item extends OpenLine | Candidate>(item: Item): Prepared<Item> {
  const { date, reference, counterparty, counterpartyAccount } = item;
  const account = compactIdentifier(counterpartyAccount ?? "");
  return {
    item,
    day: daysBetween("2000-01-01", date),
    reference: compactIdentifier(realReference(reference) ?? ""),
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
type Rival = Prepared<Candidate>;
interface Line extends Prepared<OpenLine> {
  bookAs: string;
  names: NamedPayment[];
  /** A debit under an id of Hufu's form that none of the fund's instructions has. */
  namesStranger: boolean;
}

/** A number such as 7 or 2026 turns up in a memo by chance. */
const isDistinctive = (word: string): boolean => word.length >= 6 || (/\d/.test(word) && /[A-Z]/.test(word));

/** What may be an instruction's number or id in a line, in upper case. */
export function namingWords({ memo, reference, endToEndId }: BankLine): string[] {
  const words = wordsOf(`${memo ?? ""} ${reference ?? ""}`).filter(isDistinctive);
  return endToEndId ? [endToEndId.toUpperCase(), ...words] : words;
}

type Directory = Record<"byId" | "byNumber", Map<string, NamedPayment[]>>;

/** An id outranks a number, which a paper and an electronic instruction may share. */
function prepareLine(line: OpenLine, { byId, byNumber }: Directory, quoted: Set<string>): Line {
  const words = [...new Set(namingWords(line))];
  const own = line.endToEndId?.toUpperCase() ?? "";
  const surestFirst = [
    byId.get(compactIdentifier(own)) ?? byNumber.get(own) ?? [],
    words.flatMap((word) => byId.get(compactIdentifier(word)) ?? []),
    words.filter((word) => !quoted.has(word)).flatMap((word) => byNumber.get(word) ?? []),
  ];
  const isForeign = line.amount < 0n && isWireId(own) && surestFirst[0]?.length === 0;
  const names = isForeign ? [] : (surestFirst.find((found) => found.length > 0) ?? []);
  const bookAs = compactIdentifier(realReference(line.bookAs) ?? "");
  return { ...prepare(line), bookAs, names, namesStranger: isForeign };
}

const same = (a: string, b: string): boolean => a !== "" && a === b;
const isWholeBatch = ({ batchTotal, batchPart }: BankLine): boolean => Boolean(batchTotal) && !batchPart;
const paymentIdOf = ({ kind, id, instructionId }: Candidate): string | null =>
  instructionId ?? (kind === "payment" ? id : null);
const namesIt = (line: Line, { item }: Rival): boolean => line.names.some(({ id }) => id === paymentIdOf(item));

function isNear(line: Line, { item, day }: Rival): boolean {
  if (item.kind === "payment") return line.day >= day;
  return item.kind === "expected" ? line.day >= day - NEAR_DAYS : Math.abs(line.day - day) <= NEAR_DAYS;
}

/** Whether a person may say that the line is this record. */
function isPossible(line: Line, rival: Rival): boolean {
  const { undoing } = line.item;
  if (!isNear(line, rival)) return false;
  // What the bank took back moved no money. If it is on the books already, the reversal has to be booked too.
  if (!isBooked(rival.item) && (undoing === "reversed" || undoing === "reversal")) return false;
  if (!paymentIdOf(rival.item)) return true;
  if (isWholeBatch(line.item)) return false;
  if (line.names.length > 0) return namesIt(line, rival);
  // A bank gives an id of its own to a payment keyed by hand, which is then known by its reference.
  return !line.namesStranger || same(line.bookAs, rival.reference);
}

const isNamed = (line: Line, rival: Rival): boolean => same(line.bookAs, rival.reference) || namesIt(line, rival);

/** A charge may quote the payment that it is for. A line of the payment's own amount is that payment, or its return. */
const isOfNamedAmount = ({ names, item }: Line): boolean =>
  names.some(({ amount }) => amount === item.amount || amount === -item.amount);

const isPlausible = (line: Line, rival: Rival): boolean =>
  line.item.explanation === null &&
  !isOfNamedAmount(line) &&
  !(line.item.mayBeBatch && rival.item.kind === "payment") &&
  (!isBooked(rival.item) || line.day === rival.day) &&
  (!line.account || !rival.account || line.account === rival.account);

const hasSameParty = (line: Line, rival: Rival): boolean =>
  isPlausible(line, rival) && (same(line.account, rival.account) || same(line.name, rival.name));

const isOfSameDay = (line: Line, rival: Rival): boolean => isPlausible(line, rival) && line.day === rival.day;

/** A bank may pay on any day after the release, so the day tells expected items apart, but no payment from another record. */
function leavesDayOpen(line: Line, possible: Rival[]): boolean {
  const plausible = possible.filter((rival) => isPlausible(line, rival));
  return plausible.length > 1 && plausible.some(({ item }) => item.kind === "payment");
}

/** In order: what the line names, then what is already booked, then what is outstanding. */
const ROUNDS = [
  { booked: true, fits: isNamed },
  { booked: false, fits: isNamed },
  { booked: true, fits: hasSameParty },
  { booked: true, fits: isPlausible },
  { booked: false, fits: hasSameParty },
  { booked: false, fits: isOfSameDay },
  { booked: false, fits: isPlausible },
];

function cautionOf({ item, names, namesStranger }: Line, hasCandidates: boolean): Caution | null {
  if (item.undoing || hasCandidates || item.amount > 0n) return item.undoing ?? null;
  if (isWholeBatch(item)) return "batch";
  return namesStranger || names.some(({ amount }) => amount === -item.amount) ? "namesOther" : null;
}

function matchAmount(lines: Set<Line>, rivals: Set<Rival>, into: Map<string, Matching>): void {
  const settle = (line: Line, match: Candidate | null, candidates: Candidate[]): void => {
    const names = line.names.map(({ id }) => id);
    into.set(line.item.id, { match, candidates, names, caution: cautionOf(line, candidates.length > 0) });
  };
  const possibleFor = (line: Line): Rival[] => [...rivals].filter((rival) => isPossible(line, rival));
  const matchesAny = ({ booked, fits }: (typeof ROUNDS)[number]): boolean => {
    const before = lines.size;
    const suitors = new Map<Rival, number>();
    const choices = [...lines].map((line) => {
      const possible = possibleFor(line);
      const fitting = possible.filter((rival) => isBooked(rival.item) === booked && fits(line, rival));
      for (const rival of fitting) suitors.set(rival, (suitors.get(rival) ?? 0) + 1);
      // While a line may be on the account already, nothing short of its naming a payment moves money for it.
      const mayBeBooked = !booked && fits !== isNamed && possible.some(({ item }) => isBooked(item));
      const mayBeUndone = !booked && line.item.undoing !== undefined;
      const mayBeOtherDays = fits === isOfSameDay && leavesDayOpen(line, possible);
      const isSure = fitting.length === 1 && !mayBeBooked && !mayBeUndone && !mayBeOtherDays;
      return { line, only: isSure ? fitting[0] : undefined };
    });
    for (const { line, only } of choices) {
      if (!only || suitors.get(only) !== 1) continue;
      settle(line, only.item, [only.item]);
      lines.delete(line);
      rivals.delete(only);
    }
    return lines.size < before;
  };
  // Once the first day's line has its payment, the next day's may have only one left.
  for (const round of ROUNDS) while (matchesAny(round) && round.fits === isOfSameDay);
  for (const line of lines)
    settle(
      line,
      null,
      possibleFor(line).map(({ item }) => item),
    );
}

/** By line id. A line is matched only where it has one candidate and that candidate has one line: never by order. */
export function matchLines(
  lines: OpenLine[],
  candidates: Candidate[],
  named: NamedPayment[] = [],
): Map<string, Matching> {
  const ofCandidates = candidates.flatMap((candidate) => {
    const [id, { number, amount }] = [paymentIdOf(candidate), candidate];
    return id ? [{ id, number: number ?? "", amount: amount < 0n ? -amount : amount }] : [];
  });
  const payments = [...new Map([...ofCandidates, ...named].map((payment) => [payment.id, payment])).values()];
  const directory = {
    byId: groupBy(payments, ({ id }) => compactIdentifier(id)),
    byNumber: groupBy(
      payments.filter(({ number }) => number),
      ({ number }) => number.toUpperCase(),
    ),
  };
  const matchings = new Map<string, Matching>();
  const byAmount = groupBy(candidates, ({ amount }) => amount);
  for (const [amount, ofAmount] of groupBy(lines, (line) => line.amount)) {
    const rivals = byAmount.get(amount) ?? [];
    const quoted = new Set(
      rivals.flatMap(({ purpose, number }) => wordsOf(purpose ?? "").filter((word) => word !== number?.toUpperCase())),
    );
    const prepared = ofAmount.map((line) => prepareLine(line, directory, quoted));
    matchAmount(new Set(prepared), new Set(rivals.map(prepare)), matchings);
  }
  return matchings;
}
