import { z } from "zod";
import type { InstructionEvent } from "@/lib/domain/instructions/instruction";
import type { Actor } from "@/lib/domain/platform/actor";
import { conflict } from "@/lib/domain/platform/refusal";
import type { FileRef } from "@/lib/domain/platform/text";
import { EVIDENCE_FORMAT, FEE_EVIDENCE_FORMAT, storedOf } from "@/lib/formats/evidence/format";
import { writeEvidence } from "@/lib/formats/evidence/write-evidence";
import { toBase64 } from "@/lib/formats/signed-note";
import { instructionFrom, type InstructionRow } from "@/lib/server/instructions/lifecycle/rows";
import { FUND_REF } from "@/lib/server/platform/access/funds";
import { findInstruction, seesDraftingOf } from "@/lib/server/platform/access/instructions";
import { recordAuditorAccess } from "@/lib/server/platform/access/record-auditor-access";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import { bodyOf } from "@/lib/server/platform/log/log-event";
import { db } from "@/lib/server/platform/runtime";
import { sizeSchema } from "./checkpoints";
import { fundBasis, gatherBasis, noticesDuring } from "./gather-basis";
import { checkpointNow, currentSigner } from "./sign-checkpoint";
import { entriesSql, loadEntries, provedEntries, type StoredEntry } from "./stored-log";

export const sinceSchema = z.object({
  since: sizeSchema.optional().describe("The size of a checkpoint that you kept: the second line of its file"),
});

export interface EvidenceFile {
  name: string;
  bytes: AsyncGenerator<Uint8Array>;
}

// One statement, so that the row and its events are of one moment.
const ROW_AND_EVENTS = `
  SELECT json_build_object('row', i, 'amount', i."amount"::text, 'entries', (
    ${entriesSql(`e."subjectId" = i."id"::text AND e."logId" = i."fundId" AND e."kind" LIKE 'instruction.%'`)}
  ))::text AS json FROM "Instruction" i WHERE i."id" = $1::uuid`;

/** The scans and messages that an event says it rests on. */
const sourceFiles = ({ source = {} }: InstructionEvent): string[] =>
  Object.values(source).flatMap((value) => (value as Partial<FileRef> | null)?.sha256 ?? []);

async function* filesOf(hashes: string[]): AsyncGenerator<{ sha256: string; base64: string }> {
  for (const sha256 of new Set(hashes)) {
    const file = await db().file.findUnique({ where: { sha256 }, select: { bytes: true } });
    if (file) yield { sha256, base64: toBase64(file.bytes) };
  }
}

/** One instruction's evidence, up to this moment. The custodian's begins with the submission that was sent. */
export async function exportInstruction(
  actor: Actor,
  wanted: string,
  { since }: z.output<typeof sinceSchema>,
): Promise<EvidenceFile & { scans: FileRef[] }> {
  const { id, fundId } = await findInstruction(actor, wanted);
  const [fund, withDrafts, signer, { row, amount, entries }] = await Promise.all([
    db().fund.findUniqueOrThrow({ where: { id: fundId }, select: FUND_REF }),
    seesDraftingOf(actor, { id, fundId }),
    currentSigner(),
    queryJson<{ row: InstructionRow; amount: string; entries: StoredEntry[] }>(db(), ROW_AND_EVENTS, id),
  ]);
  const instruction = instructionFrom(row);
  const told = entries.filter(
    ({ subjectSeq }) => withDrafts || subjectSeq >= (instruction.progress.submittedVersion ?? 1),
  );
  const bodies = told.map((entry) => bodyOf(entry, "instruction."));

  const moments = [...told.map(({ at }) => at), instruction.receivedAt ?? instruction.updatedAt].map(Date.parse);
  const lifetime = [new Date(Math.min(...moments)), new Date(Math.max(...moments))] as const;
  const standing = await fundBasis(fundId, await noticesDuring(actor, fundId, lifetime));
  // The custodian's calls about it, and the handling of its paper, are logged beside its own events.
  const paper = await db().paper.findUnique({ where: { id }, select: { correction: true } });
  const beside = await loadEntries(
    `e."subjectId" = ANY ($1::text::text[]) AND e."logId" = $2::uuid AND e."audience" = 'both'`,
    sqlArray([...(paper?.correction?.earlierIds ?? []), id].map((record) => `paper:${record}`)),
    fundId,
  );
  const people = [
    ...[...told, ...standing].flatMap(({ actorId }) => actorId ?? []),
    ...(instruction.progress.warrants ?? []).map(({ by }) => by.id),
  ];

  const fundLog = await checkpointNow(fundId, signer);
  const events = await provedEntries(fundLog, told);
  const last = events.at(-1);
  if (!last) throw conflict("LOG_DAMAGED");
  last.stored = storedOf(instruction, BigInt(amount));
  const scope = { kind: "instruction", id } as const;
  const opening = await gatherBasis(actor, {
    format: instruction.origin === "rule" ? FEE_EVIDENCE_FORMAT : EVIDENCE_FORMAT,
    fund,
    fundLog,
    scope,
    withDrafts,
    entries: [...standing, ...beside],
    people,
    since,
    signer,
  });

  const { number, attachments } = instruction.content;
  await recordAuditorAccess(actor, {
    action: "export",
    what: "instruction-evidence",
    fundCode: fund.code,
    detail: { number },
  });
  const files = filesOf([...attachments.map(({ sha256 }) => sha256), ...bodies.flatMap(sourceFiles)]);
  const scans = bodies.flatMap(({ source }) => (source?.scan as FileRef | undefined) ?? []);
  return {
    name: `${fund.code}-${number}.evidence.json`,
    bytes: writeEvidence({ ...opening, events, files }, signer),
    scans: [...new Map(scans.map((scan) => [scan.sha256, scan])).values()],
  };
}
