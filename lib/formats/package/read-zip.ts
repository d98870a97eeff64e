import { Inflate } from "fflate";
import { ensure, EvidenceFault } from "@/lib/domain/audit/evidence/fault";
import { DEFLATED, ENCRYPTED, FULL_32, MARKS, STORED, ZIP64_EXTRA } from "./zip-layout";

/** A file on a disk or in a browser, of which only the part in hand is in memory. */
export interface Source {
  size: number;
  read(start: number, end: number): Promise<Uint8Array>;
}

export interface PackedFile {
  path: string;
  size: number;
  unpack(): AsyncGenerator<Uint8Array>;
}

/** Deflate grows a thousandfold at most, so this bounds what one step unpacks. */
const CHUNK_BYTES = 64 * 1024;
const MAX_DIRECTORY_BYTES = 128 * 2 ** 20;
const LENGTHS = { local: 30, central: 46, end64: 56, locator64: 20, end: 22, comment: 0xffff };

export async function* chunksOf(source: Source, start = 0, end = source.size): AsyncGenerator<Uint8Array> {
  for (let at = start; at < end; at += CHUNK_BYTES) yield await source.read(at, Math.min(at + CHUNK_BYTES, end));
}

async function viewOf(source: Source, start: number, length: number): Promise<DataView> {
  ensure(start >= 0 && start + length <= source.size, "zipDamaged");
  const bytes = await source.read(start, start + length);
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

const wide = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

export const isZipFile = async (source: Source): Promise<boolean> =>
  source.size >= 4 && (await viewOf(source, 0, 4)).getUint32(0, true) === MARKS.local;

async function readDirectory(source: Source): Promise<DataView> {
  const length = Math.min(source.size, LENGTHS.locator64 + LENGTHS.end + LENGTHS.comment);
  const tail = await viewOf(source, source.size - length, length);
  let at = length - LENGTHS.end;
  while (at >= 0 && tail.getUint32(at, true) !== MARKS.end) at--;
  ensure(at >= 0, "truncated");
  const locator = at - LENGTHS.locator64;
  const isZip64 = locator >= 0 && tail.getUint32(locator, true) === MARKS.locator64;
  const end64 = isZip64 && (await viewOf(source, wide(tail, locator + 8), LENGTHS.end64));
  const size = end64 ? wide(end64, 40) : tail.getUint32(at + 12, true);
  ensure(size <= MAX_DIRECTORY_BYTES, "zipDamaged");
  return viewOf(source, end64 ? wide(end64, 48) : tail.getUint32(at + 16, true), size);
}

/** Windows packs a Chinese name in GBK, and does not say so. */
function nameOf(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("gb18030").decode(bytes);
  }
}

/** Puts in place of each full field its value from the ZIP64 record among the extras, which lie from `at` to `end`. */
function widened(fields: number[], view: DataView, at: number, end: number): number[] {
  while (at < end && view.getUint16(at, true) !== ZIP64_EXTRA) at += 4 + view.getUint16(at + 2, true);
  let next = 0;
  return fields.map((field) => (field === FULL_32 && at < end ? wide(view, at + 4 + 8 * next++) : field));
}

async function* unpack(
  source: Source,
  method: number,
  [size = 0, packed = 0, offset = 0]: number[],
): AsyncGenerator<Uint8Array> {
  const head = await viewOf(source, offset, LENGTHS.local);
  const start = offset + LENGTHS.local + head.getUint16(26, true) + head.getUint16(28, true);
  ensure(head.getUint32(0, true) === MARKS.local && start + packed <= source.size, "zipDamaged");
  const ready: Uint8Array[] = [];
  const inflate = method === DEFLATED ? new Inflate((chunk) => ready.push(chunk)) : null;
  let [read, given] = [0, 0];
  for await (const chunk of chunksOf(source, start, start + packed)) {
    read += chunk.length;
    try {
      if (inflate) inflate.push(chunk, read === packed);
      else ready.push(chunk);
    } catch {
      throw new EvidenceFault("zipDamaged");
    }
    for (const piece of ready.splice(0)) {
      ensure((given += piece.length) <= size, "zipDamaged");
      if (piece.length > 0) yield piece;
    }
  }
  ensure(given === size, "zipDamaged");
}

/** A ZIP's files, each unpacked as it is read. fflate's own reader wants the whole archive in memory. */
export async function readZip(source: Source): Promise<PackedFile[]> {
  const view = await readDirectory(source);
  const files: PackedFile[] = [];
  try {
    for (let at = 0; at < view.byteLength;) {
      const short = (offset: number): number => view.getUint16(at + offset, true);
      const [method, extras] = [short(10), at + LENGTHS.central + short(28)];
      ensure(view.getUint32(at, true) === MARKS.central, "zipDamaged");
      ensure(!(short(8) & ENCRYPTED) && [STORED, DEFLATED].includes(method), "zipLocked");
      const path = nameOf(new Uint8Array(view.buffer, view.byteOffset + at + LENGTHS.central, short(28)));
      const narrow = [24, 20, 42].map((offset) => view.getUint32(at + offset, true));
      const place = widened(narrow, view, extras, extras + short(30));
      const file = {
        path: path.replaceAll("\\", "/"),
        size: place[0] ?? 0,
        unpack: () => unpack(source, method, place),
      };
      if (!file.path.endsWith("/")) files.push(file);
      at = extras + short(30) + short(32);
    }
  } catch (error) {
    throw error instanceof RangeError ? new EvidenceFault("zipDamaged") : error;
  }
  return files;
}
