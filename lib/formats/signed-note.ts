import { createHash, createPublicKey, type KeyObject, sign, verify } from "node:crypto";

/* C2SP signed notes (c2sp.org/signed-note), with Ed25519 keys. */

const ED25519 = 1;
const KEY_BYTES = 32;
const ID_BYTES = 4;
const SIGNATURE_LINE = /^— ([^\s+]+) (\S+)$/u;

export interface NoteKey {
  name: string;
  /** Four bytes in hex. */
  id: string;
  publicKey: KeyObject;
  /** The verifier key: `name+id+key`. */
  text: string;
}

export interface NoteSigner extends NoteKey {
  privateKey: KeyObject;
}

export const toBase64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString("base64");

/** Null unless the text is the one standard spelling of its bytes; Node by itself skips what it cannot read. */
export function fromBase64(text: string): Buffer | null {
  const bytes = Buffer.from(text, "base64");
  return bytes.toString("base64") === text ? bytes : null;
}

function noteKeyOf(name: string, publicKey: KeyObject): NoteKey {
  const typed = Buffer.concat([
    Buffer.of(ED25519),
    Buffer.from(publicKey.export({ format: "jwk" }).x ?? "", "base64url"),
  ]);
  const id = createHash("sha256").update(`${name}\n`).update(typed).digest().toString("hex", 0, ID_BYTES);
  return { name, id, publicKey, text: `${name}+${id}+${toBase64(typed)}` };
}

export const signerOf = (name: string, privateKey: KeyObject): NoteSigner => ({
  ...noteKeyOf(name, createPublicKey(privateKey)),
  privateKey,
});

export function parseVerifierKey(text: string): NoteKey | null {
  const [, name, encoded = ""] = /^([^\s+]+)\+[0-9a-f]{8}\+(\S+)$/.exec(text) ?? [];
  const typed = fromBase64(encoded);
  if (!name || typed?.length !== 1 + KEY_BYTES) return null;
  const jwk = { kty: "OKP", crv: "Ed25519", x: typed.toString("base64url", 1) };
  const key = noteKeyOf(name, createPublicKey({ key: jwk, format: "jwk" }));
  return key.text === text ? key : null;
}

/** `text` ends in a newline. */
export function signNote(text: string, { name, id, privateKey }: NoteSigner): string {
  const signature = Buffer.concat([Buffer.from(id, "hex"), sign(null, Buffer.from(text), privateKey)]);
  return `${text}\n— ${name} ${toBase64(signature)}\n`;
}

export interface Note {
  text: string;
  signatures: { name: string; keyId: string; signature: Buffer }[];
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
    signatures.push({ name, keyId: bytes.toString("hex", 0, ID_BYTES), signature: bytes.subarray(ID_BYTES) });
  }
  return { text: note.slice(0, gap + 1), signatures };
}

/** Signatures by other keys, such as a witness's, are passed over; a wrong one by a known key spoils the note. */
export function isSignedBy({ text, signatures }: Note, keys: readonly NoteKey[]): boolean {
  const verdicts = signatures.flatMap(({ name, keyId, signature }) => {
    const key = keys.find((known) => known.name === name && known.id === keyId);
    return key ? [verify(null, Buffer.from(text), key.publicKey, signature)] : [];
  });
  return verdicts.length > 0 && verdicts.every(Boolean);
}
