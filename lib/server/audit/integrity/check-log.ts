import { leafOf } from "@/lib/domain/platform/log/entry";
import { appendLeaf, rootOf } from "@/lib/domain/platform/log/merkle";
import { sameHash } from "@/lib/domain/platform/log/proofs";
import { originOf, parseCheckpoint } from "@/lib/formats/checkpoint";
import { isSignedBy } from "@/lib/formats/signed-note";
import type { Mismatch } from "@/lib/server/audit/evidence/log-alarm";
import { loadLogKeys } from "@/lib/server/audit/evidence/log-key";
import { entryBatches, type StoredEntry, storedHeader } from "@/lib/server/audit/evidence/stored-log";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { splitHashes } from "@/lib/server/platform/log/log-appender";
import { runtime } from "@/lib/server/platform/runtime";

interface Head {
  size: number;
  frontier: string;
  lastSeq: number | null;
  signedSize: number | null;
}

const HEAD = `
  SELECT json_build_object(
    'size', l."size", 'frontier', encode(l."frontier", 'hex'),
    'lastSeq', (SELECT max("seq") FROM "LogEntry" WHERE "logId" = l."id"),
    'signedSize', (SELECT max("size") FROM "Checkpoint" WHERE "logId" = l."id")
  )::text AS json FROM "Log" l WHERE l."id" = $1::uuid`;

const hex = (hashes: Uint8Array[]): string => Buffer.concat(hashes).toString("hex");

function isAsWritten(entry: StoredEntry, leaf: Uint8Array): boolean {
  const actorId = (entry.body as { actor?: { id?: string } | null } | null)?.actor?.id ?? null;
  return actorId === entry.actorId && sameHash(leafOf(storedHeader({ ...entry, body: entry.body ?? {} })), leaf);
}

/**
 * Hashes every entry afresh, grows the tree again, and compares it with each checkpoint on the way and with the head.
 * It locks nothing: what is added meanwhile is left for the next time.
 */
export async function* checkLog(logId: string): AsyncGenerator<Mismatch> {
  const { db, settings, installationId } = runtime();
  const head = await queryJson<Head>(db, HEAD, logId);
  if (head.signedSize && head.signedSize > head.size) yield { kind: "logCutShort", params: { size: head.signedSize } };

  let frontier: Uint8Array[] = [];
  let size = 0;
  let rewritten = false;
  for await (const [batch, end] of entryBatches(logId, [0, head.size])) {
    const checkpoints = await db.checkpoint.findMany({ where: { logId, size: { gt: size, lte: end } } });
    // Read after the checkpoints, so that a key made meanwhile is among them.
    const { signer, retired } = await loadLogKeys(settings.dataDir);
    for (const entry of batch) {
      if (entry.seq !== size) break;
      // The tree grows from the stored leaf, so that one changed entry does not make every later one look changed.
      const [leaf = new Uint8Array()] = splitHashes(Buffer.from(entry.nodes, "hex"));
      const grown = appendLeaf(frontier, size++, leaf);
      frontier = grown.frontier;
      const intact = isAsWritten(entry, leaf) && (rewritten || hex(grown.nodes) === entry.nodes);
      if (!intact) yield { kind: "entryChanged", record: String(entry.seq) };

      for (const { note } of checkpoints.filter((checkpoint) => checkpoint.size === size)) {
        const signed = parseCheckpoint(note);
        const genuine =
          signed?.origin === originOf(installationId, logId) && isSignedBy(signed.note, [signer, ...retired]);
        if (!genuine) yield { kind: "checkpointUnsigned", params: { size } };
        else if (!rewritten && !(signed.size === size && sameHash(signed.root, rootOf(frontier)))) {
          rewritten = true;
          yield { kind: "checkpointDiffers", params: { size } };
        }
      }
    }
    if (size < end) return yield { kind: "entryMissing", record: String(size) };
  }
  if (hex(frontier) !== head.frontier || (head.lastSeq ?? -1) !== size - 1) yield { kind: "headDiffers" };
}
