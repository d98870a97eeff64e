import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BACKUP_FORMAT, type BackupHeader, DamagedBackup, decodeBackup, encodeBackup } from "./backup-file";

const HEADER: BackupHeader = {
  format: BACKUP_FORMAT,
  installationId: "one",
  demo: false,
  takenAt: "2026-03-03T01:30:00.000Z",
  migrations: [],
  sequences: [],
  secrets: { fingerprint: "", logKeys: [] },
};

async function encoded(rows: string[]) {
  const parts = Readable.from([{ table: "T", columns: ["c"], rows }]);
  return Buffer.from(await text(encodeBackup(HEADER, parts)));
}

async function decoded(...chunks: Buffer[]) {
  const rows = [];
  for await (const part of decodeBackup(Readable.from(chunks))) rows.push(...part.rows);
  return rows;
}

test("any text comes back, wherever the stream is split", async () => {
  const property = fc.asyncProperty(fc.array(fc.string({ unit: "binary" })), fc.nat(), async (values, at) => {
    const rows = [...values, "虎\u2028符\r\n"].map((value) => JSON.stringify([value, null]));
    const bytes = await encoded(rows);
    const split = at % bytes.length;
    expect(await decoded(bytes.subarray(0, split), bytes.subarray(split))).toEqual(rows);
  });
  await fc.assert(property, { seed: 1 });
});

test("every changed byte, cut and addition is found", async () => {
  const bytes = await encoded(['["100.00"]', '["虎符"]']);
  for (let at = 0; at < bytes.length; at++) {
    await expect(decoded(Buffer.from(bytes.with(at, bytes[at]! ^ 1)))).rejects.toThrow(DamagedBackup);
    await expect(decoded(bytes.subarray(0, at))).rejects.toThrow(DamagedBackup);
  }
  await expect(decoded(bytes, Buffer.from('["1"]\n'))).rejects.toThrow(DamagedBackup);
});
