import { createWriteStream } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { type BackupPart, encodeBackup } from "@/lib/formats/backup-file";
import { placeSecrets } from "@/lib/server/installation/backup/kept-secrets";
import { readBackup } from "@/lib/server/installation/backup/read-backup";

/**
 * A demo's clock is kept as its distance from real time, so it runs on while the backup lies here, and a restore would
 * log a later day each time. This gives `restore` a copy whose clock stands where it did, and is otherwise the same.
 */
export async function restoreRewound<T>(file: string, restore: (copy: string) => Promise<T>): Promise<T> {
  const parts: BackupPart[] = [];
  const header = await readBackup(file, async (part) => void parts.push(part));
  for (const part of parts.filter(({ table }) => table === "Installation")) {
    const offset = String(Date.parse(header.takenAt) - Date.now());
    const place = part.columns.indexOf("clockOffsetMs");
    part.rows = part.rows.map((row) => JSON.stringify(JSON.parse(row).with(place, offset)));
  }
  const folder = await mkdtemp(path.join(tmpdir(), "hufu-backup-"));
  try {
    const copy = path.join(folder, path.basename(file));
    await pipeline(encodeBackup(header, Readable.from(parts)), createGzip(), createWriteStream(copy));
    await placeSecrets(header, path.dirname(file), folder);
    return await restore(copy);
  } finally {
    await rm(folder, { recursive: true });
  }
}
