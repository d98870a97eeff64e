import { rootOf } from "@/lib/domain/platform/log/merkle";
import { consistencySpans, provesConsistency, type TreeHead } from "@/lib/domain/platform/log/proofs";
import { conflict, isRefusal } from "@/lib/domain/platform/refusal";
import { originOf, parseCheckpoint, signCheckpoint } from "@/lib/formats/checkpoint";
import type { NoteSigner } from "@/lib/formats/signed-note";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { splitHashes } from "@/lib/server/platform/log/log-appender";
import { runtime } from "@/lib/server/platform/runtime";
import { raiseLogAlarms } from "./log-alarm";
import { loadLogKeys } from "./log-key";
import { rootsOf } from "./stored-log";

export interface SignedLog {
  id: string;
  size: number;
  checkpoint: string;
}

interface Head {
  size: number;
  frontier: string;
  last: { size: number; keyId: string; note: string } | null;
}

// One statement, so that a checkpoint which another instance signs meanwhile cannot seem to be ahead of the log.
const HEAD = `
  SELECT json_build_object('size', l."size", 'frontier', encode(l."frontier", 'hex'), 'last', (
    SELECT to_json(c) FROM "Checkpoint" c WHERE c."logId" = l."id" ORDER BY c."size" DESC, c."keyId" = $2 DESC LIMIT 1
  ))::text AS json FROM "Log" l WHERE l."id" = $1::uuid`;

const CHANGED_LOGS = `
  SELECT coalesce(json_agg(l."id"), '[]')::text AS json FROM "Log" l
  WHERE l."size" <> coalesce((SELECT max(c."size") FROM "Checkpoint" c WHERE c."logId" = l."id"), 0)`;

export async function currentSigner(): Promise<NoteSigner> {
  return (await loadLogKeys(runtime().settings.dataDir)).signer;
}

/** Undefined in place of the refusal that a damaged log gives. Its alarm is raised by whoever finds it. */
function unlessDamaged(error: unknown): undefined {
  if (!isRefusal(error)) throw error;
}

async function extendsNote(logId: string, note: string, head: TreeHead): Promise<boolean> {
  const last = parseCheckpoint(note);
  if (!last || last.size < 1 || last.size > head.size) return false;
  const [proof] = (await rootsOf(logId, [consistencySpans(last.size, head.size)]).catch(unlessDamaged)) ?? [];
  return proof !== undefined && provesConsistency(last, head, proof);
}

/**
 * A checkpoint of all that is in a log now, signed if there is none yet. A log that does not extend its last
 * checkpoint is never signed: the key would otherwise vouch for whatever was done to the database.
 */
export async function checkpointNow(id: string, signer: NoteSigner): Promise<SignedLog> {
  const { db, clock, installationId } = runtime();
  const { size, frontier, last } = await queryJson<Head>(db, HEAD, id, signer.id);
  const head = { size, root: rootOf(splitHashes(Buffer.from(frontier, "hex"))) };
  if (last && !(await extendsNote(id, last.note, head))) {
    await raiseLogAlarms(id, [
      { kind: last.size > size ? "logCutShort" : "checkpointDiffers", params: { size: last.size } },
    ]);
    throw conflict("LOG_DAMAGED");
  }
  if (last?.size === size && last.keyId === signer.id) return { id, size, checkpoint: last.note };
  const note = signCheckpoint(originOf(installationId, id), head, signer);
  const data = { logId: id, size, keyId: signer.id, note, signedAt: clock.now() };
  await db.checkpoint.createMany({ data, skipDuplicates: true });
  return { id, size, checkpoint: note };
}

export async function checkpointChangedLogs(): Promise<void> {
  const ids = await queryJson<string[]>(runtime().db, CHANGED_LOGS);
  if (ids.length === 0) return;
  const signer = await currentSigner();
  for (const id of ids) await checkpointNow(id, signer).catch(unlessDamaged);
}
