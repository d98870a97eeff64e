import { receiptNumberOf } from "@/lib/domain/cash/receipt-number";
import type { Instruction } from "@/lib/domain/instructions/instruction";
import type { Actor } from "@/lib/domain/platform/actor";
import { type EntryCorrections, loadEntryCorrections } from "@/lib/server/cash/corrections/entry-corrections";
import type { Booking, CashEntry } from "@/lib/server/generated/prisma/client";
import { instructionFrom } from "@/lib/server/instructions/lifecycle/rows";
import { receiptIdOf } from "@/lib/server/instructions/receipts/follow-receipt";
import { visibleInstructions } from "@/lib/server/platform/access/instructions";
import { namesOfPeople } from "@/lib/server/platform/access/people";
import { bodyOf } from "@/lib/server/platform/log/log-event";
import { db } from "@/lib/server/platform/runtime";
import type { NamedAccount } from "./print-scope";

export const UNDOINGS = ["bounced", "reversed", "replaced"] as const;

export interface EntryKey {
  account: NamedAccount;
  seq: number;
}

/** All that is printed of one movement. */
export interface Receipt extends Pick<EntryCorrections, "corrections"> {
  number: string;
  account: NamedAccount;
  /** With its reference and value date as last corrected. */
  entry: CashEntry;
  /** Where the person asking may see it. For money in, the instruction to receive it. */
  instruction: Instruction | null;
  booking: (Pick<Booking, "content"> & Record<"enteredBy" | "approvedBy", string>) | null;
  /** As the bank's statement gives it. */
  counterpartyAccount: string | null;
  /** `replaced`: an instruction's entry has taken this booking's place. `by` is that later receipt's number. */
  undone: { how: (typeof UNDOINGS)[number]; by: string } | null;
  /** For a bounce or a reversal: the number of the receipt that it undoes. */
  undoes: string | null;
}

const RETURN_OF: Partial<Record<CashEntry["kind"], CashEntry["kind"]>> = {
  PAYMENT: "BOUNCE",
  TRANSFER_IN: "TRANSFER_BACK",
};

/** The entries that a booking's replacement, logged under the booking's id, names as its heir. */
async function loadHeirs(offsets: CashEntry[]): Promise<(offset: CashEntry) => CashEntry | undefined> {
  if (offsets.length === 0) return () => undefined;
  const where = { kind: "booking.replace", subjectId: { in: offsets.map(({ sourceId }) => sourceId) } };
  const logged = await db().logEntry.findMany({ where });
  const seqs = new Map(logged.map((entry) => [entry.subjectId, bodyOf(entry, "booking.replace").replacedBy]));
  const OR = offsets.map(({ accountId, sourceId }) => ({ accountId, seq: seqs.get(sourceId) ?? 0 }));
  const heirs = await db().cashEntry.findMany({ where: { OR } });
  return ({ accountId, sourceId }) =>
    heirs.find((heir) => heir.accountId === accountId && heir.seq === seqs.get(sourceId));
}

/** What undid each entry, and what each undid. `bookings` are the entries' own and those that reverse them. */
async function loadUndoings(
  entries: CashEntry[],
  bookings: Booking[],
): Promise<(entry: CashEntry, fundCode: string) => Pick<Receipt, "undone" | "undoes">> {
  const sourceIds = [
    ...entries.map(({ sourceId }) => sourceId),
    ...bookings.flatMap((one) => [one.id, one.reversesId ?? one.id]),
  ];
  const kin = await db().cashEntry.findMany({ where: { sourceId: { in: [...new Set(sourceIds)] } } });
  const isOffset = ({ kind, sourceId }: CashEntry): boolean =>
    kind === "REVERSAL" && bookings.some(({ id, reversesId }) => id === sourceId && !reversesId);
  const heirOf = await loadHeirs(kin.filter(isOffset));

  return (entry, fundCode) => {
    const from = (id?: string | null): CashEntry[] =>
      kin.filter((other) => other.accountId === entry.accountId && other.sourceId === id && other.seq !== entry.seq);
    const siblings = from(entry.sourceId);
    const offset = siblings.find(isOffset);
    const later = {
      bounced: siblings.find(({ kind }) => kind === RETURN_OF[entry.kind]),
      reversed: from(bookings.find(({ reversesId }) => reversesId === entry.sourceId)?.id)[0],
      replaced: offset && heirOf(offset),
    };
    const earlier =
      siblings.find(({ kind }) => RETURN_OF[kind] === entry.kind) ??
      from(bookings.find(({ id }) => id === entry.sourceId)?.reversesId)[0];
    const [undone = null] = UNDOINGS.flatMap((how) =>
      later[how] ? { how, by: receiptNumberOf(fundCode, later[how]) } : [],
    );
    return { undone, undoes: earlier ? receiptNumberOf(fundCode, earlier) : null };
  };
}

/**
 * For a page of entries already found for this person, in their order. An opening balance, and an entry that only
 * carries money to another date or offsets a replaced booking, is nothing that the bank did, and is passed over.
 */
export async function loadReceipts(actor: Actor, keys: EntryKey[]): Promise<Receipt[]> {
  if (keys.length === 0) return [];
  const OR = keys.map(({ account, seq }) => ({ accountId: account.id, entrySeq: seq }));
  const [entries, lines, settled] = await Promise.all([
    db().cashEntry.findMany({ where: { OR: OR.map(({ accountId, entrySeq }) => ({ accountId, seq: entrySeq })) } }),
    db().statementLine.findMany({
      where: { OR },
      select: { accountId: true, entrySeq: true, counterpartyAccount: true },
    }),
    db().expectedItem.findMany({ where: { OR }, select: { accountId: true, entrySeq: true, sourceId: true } }),
  ]);
  const sources = entries.map(({ sourceId }) => sourceId);
  const instructionIds = [...sources, ...settled.flatMap(({ sourceId }) => receiptIdOf(sourceId) ?? [])];
  const fundId = { in: [...new Set(keys.map(({ account }) => account.fundId))] };
  const [correctionsOf, instructions, bookings] = await Promise.all([
    loadEntryCorrections(entries),
    db().instruction.findMany({ where: { id: { in: instructionIds }, AND: await visibleInstructions(actor) } }),
    db().booking.findMany({
      where: { fundId, OR: [{ id: { in: sources } }, { reversesId: { in: sources }, status: "booked" }] },
    }),
  ]);
  const [undoingsOf, nameOf] = await Promise.all([
    loadUndoings(entries, bookings),
    namesOfPeople(bookings.flatMap(({ proposedById, decidedById }) => [proposedById, decidedById])),
  ]);

  return keys.flatMap(({ account, seq }) => {
    const posted = entries.find((entry) => entry.accountId === account.id && entry.seq === seq);
    if (!posted || posted.kind === "OPENING" || posted.kind === "CORRECTION") return [];
    const booking = bookings.find(({ id }) => id === posted.sourceId);
    if (posted.kind === "REVERSAL" && !booking?.reversesId) return [];
    const isOfEntry = (row: { accountId: string; entrySeq: number | null }): boolean =>
      row.accountId === account.id && row.entrySeq === seq;
    const instructionId = booking ? receiptIdOf(settled.find(isOfEntry)?.sourceId ?? null) : posted.sourceId;
    const instruction = instructions.find(({ id }) => id === instructionId);
    const { corrections } = correctionsOf(posted);
    return {
      ...{ account, corrections, number: receiptNumberOf(account.fundCode, posted) },
      entry: { ...posted, ...corrections.at(-1)?.to },
      instruction: instruction ? instructionFrom(instruction) : null,
      booking: booking
        ? { content: booking.content, enteredBy: nameOf(booking.proposedById), approvedBy: nameOf(booking.decidedById) }
        : null,
      counterpartyAccount: lines.find(isOfEntry)?.counterpartyAccount ?? null,
      ...undoingsOf(posted, account.fundCode),
    };
  });
}

export type Party = Pick<Instruction["content"], "payer" | "payee" | "remitter">;

/** Who paid whom. Money that came back goes the other way round from its instruction. */
export function partiesOf({ entry, account, instruction, booking, counterpartyAccount }: Receipt): Party {
  if (instruction) {
    const { payer, payee, remitter } = instruction.content;
    const isReturn = Object.values(RETURN_OF).includes(entry.kind);
    return isReturn ? { payer: payee, payee: payer } : { payer, payee, remitter };
  }
  const own = { name: account.name, account: account.number, bankName: account.bankName };
  const other = { name: booking?.content.counterparty ?? "", account: counterpartyAccount ?? "", bankName: "" };
  return entry.amount > 0n ? { payer: other, payee: own } : { payer: own, payee: other };
}
