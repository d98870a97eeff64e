import { readableName } from "@/lib/formats/zip";

const ENTRY = 0x02014b50;
const IN_ZIP64 = 0xffffffff;
const [IS_ENCRYPTED, IS_UTF8] = [0x1, 0x800];

export interface ZipEntry {
  /** As fflate names it. */
  key: string;
  /** As its maker saw it, with slashes between folders. */
  path: string;
  crc: number;
  isEncrypted: boolean;
}

/** What fflate does not tell: each member's checksum and flags. It throws for a zip that has lost its end. */
export function directoryOf(bytes: Uint8Array): ZipEntry[] {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = zip.lastIndexOf("PK\x05\x06");
  if (end < 0) throw new Error("The zip has no directory");
  let at = zip.readUInt32LE(end + 16);
  if (at === IN_ZIP64) at = zip.readUInt32LE(zip.lastIndexOf("PK\x06\x06", end) + 48);
  const entries: ZipEntry[] = [];
  while (zip.readUInt32LE(at) === ENTRY) {
    const flags = zip.readUInt16LE(at + 8);
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const key = zip.toString(flags & IS_UTF8 ? "utf8" : "latin1", at + 46, nameEnd);
    // Only once it is decoded: half of a GBK character may be a backslash.
    const path = (flags & IS_UTF8 ? key : readableName(key)).replaceAll("\\", "/");
    entries.push({ key, path, crc: zip.readUInt32LE(at + 16), isEncrypted: (flags & IS_ENCRYPTED) !== 0 });
    at = nameEnd + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  if (zip.toString("latin1", at, at + 2) !== "PK") throw new Error("The zip's directory is broken");
  return entries;
}
