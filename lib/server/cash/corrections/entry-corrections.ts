import { z } from "zod";
import { entryIdentitySchema } from "@/lib/domain/cash/correction";
import { toIso } from "@/lib/domain/platform/time";
import type { CashEntry } from "@/lib/server/generated/prisma/client";
import { namesOfPeople } from "@/lib/server/platform/access/people";
import { db } from "@/lib/server/platform/runtime";

export const entryCorrectionSchema = z.object({
  from: entryIdentitySchema,
  to: entryIdentitySchema,
  reason: z.string(),
  proposedBy: z.string(),
  approvedBy: z.string(),
  at: z.string(),
});

export interface EntryCorrections {
  /** Oldest first. */
  corrections: z.infer<typeof entryCorrectionSchema>[];
  /** For either of the two entries that carry money to another value date: the entry that was corrected. */
  corrects: number | null;
}

/** What applied corrections say of these entries. */
export async function loadEntryCorrections(entries: CashEntry[]): Promise<(entry: CashEntry) => EntryCorrections> {
  const rows = await db().correctedEntry.findMany({
    where: {
      accountId: { in: [...new Set(entries.map(({ accountId }) => accountId))] },
      OR: [
        { entrySeq: { in: entries.map(({ seq }) => seq) } },
        { id: { in: entries.map(({ sourceId }) => sourceId) } },
      ],
    },
    orderBy: { round: "asc" },
  });
  const ids = rows.map(({ correctionId }) => correctionId);
  const applied = ids.length > 0 ? await db().correction.findMany({ where: { id: { in: ids } } }) : [];
  const nameOf = await namesOfPeople(applied.flatMap(({ proposedById, decidedById }) => [proposedById, decidedById]));
  return ({ accountId, seq, sourceId }) => ({
    corrects: rows.find(({ id }) => id === sourceId)?.entrySeq ?? null,
    corrections: rows
      .filter((row) => row.accountId === accountId && row.entrySeq === seq)
      .flatMap((row) => applied.filter(({ id }) => id === row.correctionId))
      .flatMap(({ content, proposedById, decidedById, decidedAt, proposedAt }) => {
        const { reason, changes } = content;
        const signers = { proposedBy: nameOf(proposedById), approvedBy: nameOf(decidedById) };
        const at = toIso(decidedAt ?? proposedAt);
        return changes
          .filter(({ entrySeq }) => entrySeq === seq)
          .map(({ from, to }) => ({ from, to, reason, ...signers, at }));
      }),
  });
}
