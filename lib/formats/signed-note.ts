import { createPublicKey, type KeyObject, sign } from "node:crypto";
import { bytesToHex, concatBytes, hexToBytes, utf8ToBytes } from "@noble/hashes/utils";
import { sha256Hex } from "@/lib/domain/platform/log/sha256";
import { primitives } from "@/lib/formats/crypto/native";

/* C2SP signed notes (c2sp.org/signed-note), with Ed25519 keys. Only signing needs Node. */

const ED25519 = 1;
const KEY_BYTES = 32;
const ID_BYTES = 4;
const SIGNATURE_LINE = /^— ([^\s+]+) (\S+)$/u;

export interface NoteKey {
  name: string;
  /** Four bytes in hex. */
  id: string;
  publicKey: Uint8Array;
  /** The verifier key: `name+id+key`. */
  text: string;
}

export interface NoteSigner extends NoteKey {
  privateKey: KeyObject;
}

export const toBase64 = (bytes: Uint8Array): string => primitives.encodeBase64(bytes);

/** Null unless the text is the one standard spelling of its bytes; Node by itself skips what it cannot read. */
export function fromBase64(text: string): Uint8Array | null {
  const bytes = primitives.decodeBase64(text);
  return toBase64(bytes) === text ? bytes : null;
}

function noteKeyOf(name: string, publicKey: Uint8Array): NoteKey {
  const typed = concatBytes(Uint8Array.of(ED25519), publicKey);
  const id = sha256Hex(concatBytes(utf8ToBytes(`${name}\n`), typed)).slice(0, 2 * ID_BYTES);
  return { name, id, publicKey, text: `${name}+${id}+${toBase64(typed)}` };
}

export function signerOf(name: string, privateKey: KeyObject): NoteSigner {
  const { x = "" } = createPublicKey(privateKey).export({ format: "jwk" });
  return { ...noteKeyOf(name, primitives.decodeBase64(x)), privateKey };
}

export function parseVerifierKey(text: string): NoteKey | null {
  const [, name, encoded = ""] = /^([^\s+]+)\+[0-9a-f]{8}\+(\S+)$/.exec(text) ?? [];
  const typed = fromBase64(encoded);
  if (!name || typed?.length !== 1 + KEY_BYTES) return null;
  const key = noteKeyOf(name, typed.subarray(1));
  return key.text === text ? key : null;
}

/** `text` ends in a newline. */
export function signNote(text: string, { name, id, privateKey }: NoteSigner): string {
  const signature = concatBytes(hexToBytes(id), sign(null, utf8ToBytes(text), privateKey));
  return `${text}\n— ${name} ${toBase64(signature)}\n`;
}

export interface Note {
  text: string;
  signatures: { name: string; keyId: string; signature: Uint8Array }[];
}

/** Takes a note apart, and checks no signature. */
export function parseNote(note: string): Note | null {
  const gap = note.lastIndexOf("\n\n");
  if (gap < 0 || !note.endsWith("\n")) return null;
  const signatures: Note["signatures"] = [];
  for (const line of note.slice(gap + 2, -1).split("\n")) {
    const [, name, encoded = ""] = SIGNATURE_LINE.exec(line) ?? [];
    const bytes = fromBase64(encoded);
    if (!name || !bytes || bytes.length <= ID_BYTES) return null;
    signatures.push({ name, keyId: bytesToHex(bytes.subarray(0, ID_BYTES)), signature: bytes.subarray(ID_BYTES) });
  }
  return { text: note.slice(0, gap + 1), signatures };
}

/** Signatures by other keys, such as a witness's, are passed over; a wrong one by a known key spoils the note. */
export function isSignedBy({ text, signatures }: Note, keys: readonly NoteKey[]): boolean {
  const verdicts = signatures.flatMap(({ name, keyId, signature }) => {
    const key = keys.find((known) => known.name === name && known.id === keyId);
    return key ? [primitives.verifyEd25519(key.publicKey, text, signature)] : [];
  });
  return verdicts.length > 0 && verdicts.every(Boolean);
}
