import { ensure } from "@/lib/domain/audit/evidence/fault";
import { isSignedBy, type NoteKey, parseNote } from "@/lib/formats/signed-note";

export const PACKAGE_FORMAT = "hufu-package/1";

/** The same in every language, so that programs can find them. */
export const NAMES = {
  index: "index.xlsx",
  manifest: "manifest.txt",
  verifier: "verify.html",
  form: "instruction.pdf",
  receipt: "receipt.pdf",
  evidence: "evidence.json",
} as const;

export interface Manifest {
  /** Whether the index lists days or files that were left out. */
  isComplete: boolean;
  /** SHA-256 in hex, by path. */
  hashes: Map<string, string>;
}

/** What the log's key signs. Its files' lines are as `sha256sum` writes them. */
export function manifestText({ isComplete, hashes }: Manifest): string {
  const files = [...hashes].map(([path, hash]) => `${hash}  ${path}\n`);
  return `${PACKAGE_FORMAT}\n${isComplete ? "complete" : "incomplete"}\n${files.join("")}`;
}

export function readManifest(text: string, keys: readonly NoteKey[]): Manifest {
  const note = parseNote(text);
  ensure(note && isSignedBy(note, keys), "manifestUnsigned");
  const [format = "", state, ...lines] = note.text.slice(0, -1).split("\n");
  ensure(format === PACKAGE_FORMAT, "otherFormat", { format });
  return {
    isComplete: state === "complete",
    hashes: new Map(lines.map((line) => [line.slice(66), line.slice(0, 64)])),
  };
}
