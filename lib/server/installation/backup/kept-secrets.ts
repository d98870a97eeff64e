import { existsSync } from "node:fs";
import { readFile, rm } from "node:fs/promises";
import path from "node:path";
import { sha256Hex } from "@/lib/domain/platform/log/sha256";
import type { BackupHeader } from "@/lib/formats/backup-file";
import { loadLogKeys, LOG_KEY_FILE, startLogKeys } from "@/lib/server/audit/evidence/log-key";
import { keepSecretFile, loadSecrets, SECRETS_FILE } from "@/lib/server/platform/secrets";
import { StartupError } from "@/lib/server/platform/startup-error";

export const SECRET_FILES = [SECRETS_FILE, LOG_KEY_FILE];

const holdsAny = (folder: string): boolean => SECRET_FILES.some((name) => existsSync(path.join(folder, name)));

/** What a backup records of the secrets in a folder. */
export async function describeSecrets(folder: string): Promise<BackupHeader["secrets"]> {
  if (!existsSync(path.join(folder, SECRETS_FILE))) {
    throw new StartupError(`There is no ${SECRETS_FILE} in ${folder}. Set DATA_DIR to the server's.`);
  }
  const { signer, retired } = await loadLogKeys(folder);
  return {
    fingerprint: sha256Hex(`hufu-backup:${(await loadSecrets(folder)).encryption}`),
    logKeys: [signer, ...retired].map(({ text }) => text),
  };
}

/** The folder with the backup's own secrets: the data folder if it has any, or else the one that the file lies in. */
export async function findSecrets({ secrets }: BackupHeader, file: string, dataDir: string): Promise<string> {
  const folder = holdsAny(dataDir) ? dataDir : path.dirname(path.resolve(file));
  const missing = SECRET_FILES.filter((name) => !existsSync(path.join(folder, name)));
  if (missing.length > 0) {
    throw new StartupError(
      `Copy the ${missing.join(" and ")} kept with this backup into ${dataDir}. If lost for good, add --new-secrets.`,
    );
  }
  const found = await describeSecrets(folder);
  // A key file from after a rotation still knows the earlier keys.
  const keysKnown = secrets.logKeys.every((key) => found.logKeys.includes(key));
  const wrong = found.fingerprint !== secrets.fingerprint ? SECRETS_FILE : !keysKnown && LOG_KEY_FILE;
  if (wrong) throw new StartupError(`${path.join(folder, wrong)} is not the one that belongs with this backup.`);
  return folder;
}

export function requireNoSecrets(dataDir: string): void {
  if (holdsAny(dataDir)) throw new StartupError(`--new-secrets needs a DATA_DIR without any, and ${dataDir} has some.`);
}

/** Puts the secrets of `from` into the data folder or, with no such folder, new ones that know the old public keys. */
export async function placeSecrets(header: BackupHeader, from: string | null, dataDir: string): Promise<void> {
  if (from === null) return startLogKeys(dataDir, header.secrets.logKeys);
  for (const name of SECRET_FILES) {
    const text = await readFile(path.join(from, name), "utf8");
    await keepSecretFile(dataDir, name, () => text);
  }
}

/** Takes back `placeSecrets`, for a data folder that had none before. */
export async function removeSecrets(dataDir: string): Promise<void> {
  for (const name of SECRET_FILES) await rm(path.join(dataDir, name), { force: true });
}
