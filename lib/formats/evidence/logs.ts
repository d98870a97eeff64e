import { ensure } from "@/lib/domain/audit/evidence/fault";
import { leafOf, type LogHeader } from "@/lib/domain/platform/log/entry";
import { provesConsistency, provesInclusion, sameHash } from "@/lib/domain/platform/log/proofs";
import { type Checkpoint, originOf, parseCheckpoint } from "@/lib/formats/checkpoint";
import { primitives } from "@/lib/formats/crypto/native";
import { isSignedBy, type NoteKey } from "@/lib/formats/signed-note";
import type { About } from "./format";

export interface Trust {
  keys: readonly NoteKey[];
  /** Checkpoints that the reader kept earlier. */
  kept?: readonly string[];
  /** For a file among those of many funds: a kept checkpoint of another log is passed over, and is no fault. */
  keptWhereTheyApply?: boolean;
}

export const hashesFrom = (encoded: string[]): Uint8Array[] => encoded.map((hash) => primitives.decodeBase64(hash));

/** `which` is "file" for one inside the evidence, and "kept" for one given with --since. */
function trusted(text: string, keys: readonly NoteKey[], which: "file" | "kept"): Checkpoint {
  const checkpoint = parseCheckpoint(text);
  ensure(checkpoint, "notACheckpoint", { which });
  const named = checkpoint.note.signatures.map(({ name, keyId }) => `${name}+${keyId}`);
  const known = keys.some(({ name, id }) => named.includes(`${name}+${id}`));
  ensure(known, "otherKey", { which, key: named.join(", ") });
  ensure(isSignedBy(checkpoint.note, keys), "checkpointForged", { which });
  return checkpoint;
}

/** The file's checkpoints, believed only by the keys that the reader gave, and those that the reader kept. */
export class Logs {
  readonly kept: Checkpoint[];
  private readonly checkpoints = new Map<string, Checkpoint>();
  private readonly lastSeen = new Map<string, LogHeader>();
  private readonly unproved = new Set<Checkpoint>();

  constructor(about: About, { keys, kept = [], keptWhereTheyApply }: Trust) {
    for (const { id, checkpoint: text } of about.logs) {
      const checkpoint = trusted(text, keys, "file");
      ensure(checkpoint.origin === originOf(about.installation, id) && !this.checkpoints.has(id), "foreignRecord");
      this.checkpoints.set(id, checkpoint);
    }
    const origins = [...this.checkpoints.values()].map(({ origin }) => origin);
    this.kept = kept
      .map((text) => trusted(text, keys, "kept"))
      .filter(({ origin }) => !keptWhereTheyApply || origins.includes(origin));
    for (const earlier of this.kept) {
      const log = about.logs.find(({ id }) => originOf(about.installation, id) === earlier.origin);
      ensure(log, "keptOtherLog");
      const later = this.of(log.id);
      ensure(earlier.size <= later.size, "shorterThanKept", { kept: earlier.size, size: later.size });
      const proof = earlier.size === later.size ? [] : log.since.find(({ size }) => size === earlier.size)?.proof;
      if (proof) ensure(provesConsistency(earlier, later, hashesFrom(proof)), "rewritten", { kept: earlier.size });
      else this.unproved.add(earlier);
    }
  }

  of(logId: string): Checkpoint {
    const checkpoint = this.checkpoints.get(logId);
    ensure(checkpoint, "foreignRecord");
    return checkpoint;
  }

  /** Within a list, a log's entries come in its order, and its time never goes back. */
  requireInOrder(list: string, header: LogHeader): void {
    const last = this.lastSeen.get(list + header.log);
    if (last) {
      ensure(last.seq < header.seq, "outOfOrder", { after: last.seq });
      ensure(Date.parse(last.at) <= Date.parse(header.at), "timeGoesBack");
    }
    this.lastSeen.set(list + header.log, header);
  }

  requireIncluded(header: LogHeader, proof: string[] = []): void {
    ensure(provesInclusion(this.of(header.log), header.seq, leafOf(header), hashesFrom(proof)), "notInLog");
  }

  /** A run of headers gives the root at every size that it passes, so a checkpoint kept there needs no proof. */
  passSize(logId: string, size: number, root: () => Uint8Array): void {
    for (const earlier of this.unproved) {
      if (earlier.size !== size || earlier.origin !== this.of(logId).origin) continue;
      ensure(sameHash(earlier.root, root()), "rewritten", { kept: size });
      this.unproved.delete(earlier);
    }
  }

  finish(): void {
    for (const { size } of this.unproved) ensure(false, "keptUnproved", { kept: size });
  }
}
