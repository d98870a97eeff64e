import type { BackupHeader } from "@/lib/formats/backup-file";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { openInstallation } from "@/lib/server/installation/registry";
import { openRecoveries } from "@/lib/server/instructions/recovery/open-recoveries";
import { connect } from "@/lib/server/platform/database/connect";
import type { SqlSession } from "@/lib/server/platform/database/connection";
import { readMigrations, requireKnown } from "@/lib/server/platform/database/migrate";
import { installJobs } from "@/lib/server/platform/jobs";
import { closeRuntime } from "@/lib/server/platform/runtime";
import type { Settings } from "@/lib/server/platform/settings";
import { StartupError } from "@/lib/server/platform/startup-error";
import { findSecrets, placeSecrets, removeSecrets, requireNoSecrets } from "./kept-secrets";
import { loadBackup } from "./load-backup";
import { readBackup } from "./read-backup";
import { emptyAgain, markFinished } from "./target";

interface RestoreOptions {
  /** The kept secrets are lost: make new ones, and believe the backup about the log's public keys. */
  newSecrets?: boolean;
  /** Restore even what does not agree with its logs. Each mismatch is then an alarm. */
  acceptMismatches?: boolean;
}

export interface Restored {
  header: BackupHeader;
  settings: Settings;
  logs: number;
  mismatches: number;
  fundsToRecover: number;
}

async function inTransaction(settings: Settings, work: (session: SqlSession) => Promise<void>): Promise<void> {
  const connection = await connect(settings);
  await connection.sql.transaction(work).finally(connection.close);
}

async function verifyAndHold(header: BackupHeader, settings: Settings, options: RestoreOptions): Promise<Restored> {
  const { db, sql } = await openInstallation(settings);
  await installJobs();
  const mismatches = await checkIntegrity();
  const [first] = mismatches;
  if (first && !options.acceptMismatches) {
    throw new StartupError(
      `The backup does not agree with its own logs (${mismatches.length} found, the first ${first.kind} in log ` +
        `${first.logId}). Nothing was restored. Use another backup, or add --accept-mismatches.`,
    );
  }
  // Anyone may have signed out, or been shut out, since.
  await db.session.updateMany({ where: { endedAt: null }, data: { endedAt: new Date() } });
  // They were sealed under the lost key.
  if (options.newSecrets) await db.secondFactor.deleteMany();
  const fundsToRecover = await openRecoveries(new Date(header.takenAt));
  const logs = await db.log.count();
  await markFinished(sql);
  return { header, settings, logs, mismatches: mismatches.length, fundsToRecover };
}

/** Fills an empty database from a backup, checks it and holds every fund's payments, or else leaves it empty. */
export async function restoreBackup(
  file: string,
  settingsFor: (kind: { demo: boolean }) => Settings,
  options: RestoreOptions = {},
): Promise<Restored> {
  const header = await readBackup(file);
  const migrations = await readMigrations();
  requireKnown("backup", header.migrations, migrations);
  const settings = settingsFor(header);
  if (options.newSecrets) requireNoSecrets(settings.dataDir);
  const secrets = options.newSecrets ? null : await findSecrets(header, file, settings.dataDir);

  await inTransaction(settings, (session) => loadBackup(session, file, header, migrations));
  try {
    await placeSecrets(header, secrets, settings.dataDir);
    return await verifyAndHold(header, settings, options).finally(closeRuntime);
  } catch (error) {
    await inTransaction(settings, emptyAgain);
    if (secrets !== settings.dataDir) await removeSecrets(settings.dataDir);
    throw error;
  }
}
