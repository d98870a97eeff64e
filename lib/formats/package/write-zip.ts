import { pipeline, Readable } from "node:stream";
import { crc32, createDeflateRaw } from "node:zlib";
import { toIso } from "@/lib/domain/platform/time";
import type { Bytes } from "@/lib/formats/evidence/read-members";
import { DEFLATED, FULL_16, FULL_32, MARKS, UTF8_NAMES, ZIP64_EXTRA } from "./zip-layout";

export interface ZipMember {
  path: string;
  /** Under 4 GB. */
  bytes: Bytes;
}

const SIZES_FOLLOW = 1 << 3;
const VERSION = { plain: 20, zip64: 45 };

type Field = [bytes: 2 | 4 | 8, value: number];

function record(...fields: Field[]): Buffer {
  return Buffer.concat(
    fields.map(([bytes, value]) => {
      const field = Buffer.alloc(8);
      field.writeBigUInt64LE(BigInt(value));
      return field.subarray(0, bytes);
    }),
  );
}

/** In Beijing time, as MS-DOS kept it. */
function stampOf(at: Date): Field {
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = toIso(at).split(/\D/).map(Number);
  return [
    4,
    (((year - 1980) << 25) | (month << 21) | (day << 16) | (hour << 11) | (minute << 5) | (second >> 1)) >>> 0,
  ];
}

/** `entries` of `size` bytes that begin at `start`. */
function endOf(entries: number, size: number, start: number): Buffer {
  const [few, near] = [Math.min(entries, FULL_16), Math.min(start, FULL_32)];
  const end = record([4, MARKS.end], [4, 0], [2, few], [2, few], [4, size], [4, near], [2, 0]);
  if (few < FULL_16 && near < FULL_32) return end;
  return Buffer.concat([
    record([4, MARKS.end64], [8, 44], [2, VERSION.zip64], [2, VERSION.zip64], [8, 0]),
    record([8, entries], [8, entries], [8, size], [8, start]),
    record([4, MARKS.locator64], [4, 0], [8, start + size], [4, 1]),
    end,
  ]);
}

/**
 * A ZIP that is made only as fast as it is read, and deflated off the main thread. It is written here because fflate
 * has no ZIP64, and would silently spoil an archive past 4 GB or 65,535 files.
 */
export async function* writeZip(
  members: AsyncIterable<ZipMember> | Iterable<ZipMember>,
  madeAt: Date,
): AsyncGenerator<Uint8Array> {
  const directory: Buffer[] = [];
  const how: Field[] = [[2, UTF8_NAMES | SIZES_FOLLOW], [2, DEFLATED], stampOf(madeAt)];
  let offset = 0;
  for await (const { path, bytes } of members) {
    const name = Buffer.from(path);
    const head = record([4, MARKS.local], [2, VERSION.plain], ...how, [4, 0], [8, 0], [2, name.length], [2, 0]);
    yield Buffer.concat([head, name]);

    let [checksum, size, packed] = [0, 0, 0];
    async function* counted(): AsyncGenerator<Uint8Array> {
      for await (const chunk of bytes) {
        [checksum, size] = [crc32(chunk, checksum), size + chunk.length];
        yield chunk;
      }
    }
    // A failure of either stream is thrown by the loop that reads the last.
    const deflated = pipeline(
      Readable.from(counted(), { objectMode: false }),
      createDeflateRaw({ level: 1 }),
      () => {},
    );
    for await (const chunk of deflated as AsyncIterable<Buffer>) {
      packed += chunk.length;
      yield chunk;
    }
    const sizes: Field[] = [
      [4, checksum],
      [4, packed],
      [4, size],
    ];
    const tail = record([4, MARKS.descriptor], ...sizes);
    yield tail;

    const isFar = offset >= FULL_32;
    const extra = isFar ? record([2, ZIP64_EXTRA], [2, 8], [8, offset]) : Buffer.alloc(0);
    directory.push(
      Buffer.concat([
        record([4, MARKS.central], [2, VERSION.zip64], [2, isFar ? VERSION.zip64 : VERSION.plain], ...how, ...sizes),
        record([2, name.length], [2, extra.length], [2, 0], [8, 0], [4, Math.min(offset, FULL_32)]),
        name,
        extra,
      ]),
    );
    offset += head.length + name.length + packed + tail.length;
  }
  const listing = Buffer.concat(directory);
  yield Buffer.concat([listing, endOf(directory.length, listing.length, offset)]);
}
