import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { type BackupHeader, type BackupPart, DamagedBackup, decodeBackup } from "@/lib/formats/backup-file";
import { errorCode, StartupError } from "@/lib/server/platform/startup-error";

/** Reads a backup to its end, handing its rows to `take`, and refuses it if it is not whole. */
export async function readBackup(file: string, take?: (part: BackupPart) => Promise<void>): Promise<BackupHeader> {
  // A failure of either stream reaches whoever reads the last.
  const bytes = pipeline(createReadStream(file), createGunzip(), () => undefined);
  const parts = decodeBackup(bytes);
  try {
    for (;;) {
      const next = await parts.next();
      if (next.done) return next.value;
      await take?.(next.value);
    }
  } catch (error) {
    if (!(error instanceof DamagedBackup || errorCode(error)?.startsWith("Z_"))) throw error;
    throw new StartupError(`${file} is damaged, or is not a backup (${(error as Error).message}). Use another copy.`);
  } finally {
    bytes.destroy();
  }
}
