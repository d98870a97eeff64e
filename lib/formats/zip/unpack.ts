import { crc32 } from "node:zlib";
import { isLitter } from "@/lib/domain/platform/dropped-files";
import { Refusal, refusal } from "@/lib/domain/platform/refusal";
import { isEncryptedZip, unzipWithin } from "@/lib/formats/zip";
import { directoryOf } from "./directory";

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

function orDamaged<Result>(read: () => Result): Result {
  try {
    return read();
  } catch {
    throw refusal("TABLE_DAMAGED");
  }
}

/** The files of a zip from outside, in the order of their names, in which 2 comes before 10. */
export function unpackZip(bytes: Uint8Array, limits: ZipLimits): ZipMember[] {
  const entries = orDamaged(() => directoryOf(bytes)).filter(({ path }) => !path.endsWith("/") && !isLitter(path));
  if (isEncryptedZip(bytes) || entries.some(({ isEncrypted }) => isEncrypted)) throw refusal("ZIP_ENCRYPTED");
  if (entries.length > limits.files) throw zipTooHeavy(limits);
  const keys = new Set(entries.map(({ key }) => key));
  const files = orDamaged(() => unzipWithin(bytes, limits.megabytes * 2 ** 20, (key) => keys.has(key)));
  if (!files) throw zipTooHeavy(limits);
  return entries
    .map(({ key, path, crc }) => {
      const content = files[key];
      // Also where two members share a name, and one has hidden the other.
      if (!content || crc32(content) !== crc) throw refusal("TABLE_DAMAGED");
      return { name: path.slice(-200), bytes: content };
    })
    .toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}
