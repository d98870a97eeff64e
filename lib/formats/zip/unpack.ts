import { Refusal, refusal } from "@/lib/domain/platform/refusal";
import { isEncryptedZip, readableName, unzipWithin } from "@/lib/formats/zip";

/** Folders, and what macOS, Windows and Office leave in them. */
const LITTER = /\/$|(?:^|\/)(?:__MACOSX\/|\.|~\$|Thumbs\.db$|desktop\.ini$)/i;

export interface ZipLimits {
  files: number;
  /** Of all its files, unpacked. */
  megabytes: number;
}

export interface ZipMember {
  /** With its folders. It is only ever text, never a path on disk. */
  name: string;
  bytes: Uint8Array;
}

export const zipTooHeavy = (limits: ZipLimits): Refusal =>
  new Refusal("too-large", "ZIP_TOO_HEAVY", { params: { ...limits } });

/** The files of a zip from outside, in the order of their names, in which 2 comes before 10. */
export function unpackZip(bytes: Uint8Array, limits: ZipLimits): ZipMember[] {
  if (isEncryptedZip(bytes)) throw refusal("ZIP_ENCRYPTED");
  let files;
  try {
    files = unzipWithin(bytes, limits.megabytes * 2 ** 20, (name) => !LITTER.test(name));
  } catch {
    throw refusal("TABLE_DAMAGED");
  }
  if (!files || Object.keys(files).length > limits.files) throw zipTooHeavy(limits);
  return Object.entries(files)
    .map(([name, content]) => ({ name: readableName(name).slice(-200), bytes: content }))
    .toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}
