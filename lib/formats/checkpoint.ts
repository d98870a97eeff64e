import type { TreeHead } from "@/lib/domain/platform/log/proofs";
import { fromBase64, type Note, type NoteSigner, parseNote, signNote, toBase64 } from "./signed-note";

/* C2SP checkpoints (c2sp.org/tlog-checkpoint): a signed note whose lines are origin, size and root. */

export interface Checkpoint extends TreeHead {
  origin: string;
  note: Note;
}

export const originOf = (installationId: string, logId: string): string => `hufu/${installationId}/${logId}`;

export const signCheckpoint = (origin: string, { size, root }: TreeHead, signer: NoteSigner): string =>
  signNote(`${origin}\n${size}\n${toBase64(root)}\n`, signer);

/** Checks the form only. Ask `isSignedBy` of its note before believing it. */
export function parseCheckpoint(text: string): Checkpoint | null {
  const note = parseNote(text);
  const [origin, size = "", encoded = ""] = note?.text.split("\n") ?? [];
  const root = fromBase64(encoded);
  if (!note || !origin || !/^(0|[1-9]\d{0,14})$/.test(size) || root?.length !== 32) return null;
  return { origin, size: Number(size), root, note };
}
