import type { Span } from "@/lib/domain/platform/log/proofs";
import { beijingDate } from "@/lib/domain/platform/time";
import { type Entry, storedOf } from "@/lib/formats/evidence/format";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { instructionFrom } from "@/lib/server/instructions/lifecycle/rows";
import { covers, type Reach } from "@/lib/server/platform/access/grants";
import { db } from "@/lib/server/platform/runtime";
import { isBasis } from "./gather-basis";
import { entryBatches, shownEntry, type StoredEntry, storedHeader } from "./stored-log";

const OPENING_KINDS = ["instruction.create", "instruction.receive", "instruction.submit"];

/** Which bodies a fund's file shows. */
interface Disclosure {
  fundId: string;
  span: Span;
  period: { from: string; to: string };
  reach: Reach[];
  withDrafts: boolean;
  instructions: Prisma.InstructionWhereInput;
  balances: Prisma.BalanceConfirmationWhereInput;
  noticeIds: string[];
}

interface Telling {
  firstVersion: number;
  lastVersion: number;
  stored: Entry["stored"];
}

/** Of instructions that have arrived by now, those that had by the checkpoint. Until then they were drafts. */
async function sentWithin({ fundId, span }: Disclosure, ids: string[]): Promise<string[]> {
  const where = {
    subjectId: { in: ids },
    logId: fundId,
    kind: { startsWith: "instruction." },
    audience: "both" as const,
    seq: { lt: span[1] },
  };
  return (await db().logEntry.groupBy({ by: ["subjectId"], where })).map(({ subjectId }) => subjectId);
}

/** The stories that may open in this batch. Each is decided once, at its start, so that none is told in part. */
async function tellingsIn(batch: StoredEntry[], disclosure: Disclosure): Promise<Map<string, Telling>> {
  const opening = batch.filter(({ kind }) => OPENING_KINDS.includes(kind)).map(({ subjectId }) => subjectId);
  if (opening.length === 0) return new Map();
  const ids = disclosure.withDrafts ? opening : await sentWithin(disclosure, opening);
  const rows = await db().instruction.findMany({ where: { id: { in: ids }, AND: disclosure.instructions } });
  return new Map(
    rows.map((row) => {
      const instruction = instructionFrom(row);
      const firstVersion = disclosure.withDrafts ? 1 : (instruction.progress.submittedVersion ?? 1);
      return [row.id, { firstVersion, lastVersion: row.version, stored: storedOf(instruction, row.amount) }];
    }),
  );
}

const isBalances = ({ kind }: StoredEntry): boolean => kind.startsWith("balance.");

/** A balance confirmation is one audit firm's, and of an earlier day than its entries, so their dates do not decide. */
async function readableBalancesIn(batch: StoredEntry[], { balances }: Disclosure): Promise<Set<string>> {
  const ids = batch.filter(isBalances).map(({ subjectId }) => subjectId);
  if (ids.length === 0) return new Set();
  const where = { id: { in: ids }, AND: balances };
  return new Set((await db().balanceConfirmation.findMany({ where, select: { id: true } })).map(({ id }) => id));
}

function showsOther(entry: StoredEntry, { period, reach, noticeIds }: Disclosure): boolean {
  if (isBasis(entry, noticeIds)) return true;
  const date = beijingDate(new Date(entry.at));
  if (entry.kind.startsWith("notice.") || date < period.from || date > period.to) return false;
  return reach.some((granted) => covers(granted, date) && [granted.side, "both"].includes(entry.audience));
}

/** Every header in the span, with the bodies that the asker may see. */
export async function* fundEvents(disclosure: Disclosure): AsyncGenerator<Entry> {
  const underWay = new Map<string, Telling>();
  for await (const [batch] of entryBatches(disclosure.fundId, disclosure.span)) {
    const tellings = await tellingsIn(batch, disclosure);
    const balances = await readableBalancesIn(batch, disclosure);
    for (const entry of batch) {
      const { subjectId, subjectSeq, kind } = entry;
      // In an old log, terms or a notice may have been proposed under an instruction's id.
      const isInstructions = kind.startsWith("instruction.");
      const opens = isInstructions ? tellings.get(subjectId) : undefined;
      if (opens?.firstVersion === subjectSeq) underWay.set(subjectId, opens);
      const telling = underWay.get(subjectId);
      const ends = isInstructions && telling?.lastVersion === subjectSeq;
      if (ends) underWay.delete(subjectId);
      const isBarred = isBalances(entry) && !balances.has(subjectId);
      const shown = isInstructions ? telling : !isBarred && showsOther(entry, disclosure);
      if (shown) yield { ...shownEntry(entry, { unseal: true }), ...(ends && { stored: telling.stored }) };
      else yield { header: storedHeader(entry) };
    }
  }
}
