import { ensure, EvidenceFault } from "@/lib/domain/audit/evidence/fault";
import { type NoteKey, parseVerifierKey } from "@/lib/formats/signed-note";
import { type Bytes, decodeText } from "./read-members";

/* What the reader brings: the only things that a verifier believes. */

export const MAX_CHECKPOINT_BYTES = 16 * 1024;

export function keyFrom(text: string): NoteKey {
  const key = parseVerifierKey(text.trim());
  ensure(key, "notAKey");
  return key;
}

/** A checkpoint that has been through a mail program or Notepad is still the same checkpoint. */
export async function checkpointFrom(bytes: Bytes): Promise<string> {
  let text = "";
  try {
    for await (const piece of decodeText(bytes)) text += piece;
  } catch (error) {
    if (error instanceof EvidenceFault && error.kind === "unreadable") throw error;
  }
  return `${text.replace(/[ \t\r]+$/gm, "").trim()}\n`;
}
