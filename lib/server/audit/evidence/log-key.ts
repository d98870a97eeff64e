import { createPrivateKey, generateKeyPairSync } from "node:crypto";
import { open, readFile, rename, rm } from "node:fs/promises";
import path from "node:path";
import { z } from "zod";
import { type NoteKey, type NoteSigner, parseVerifierKey, signerOf } from "@/lib/formats/signed-note";
import { keepSecretFile } from "@/lib/server/platform/secrets";
import { errorCode, StartupError } from "@/lib/server/platform/startup-error";

export const LOG_KEY_FILE = "log-key.json";
const KEY_NAME = "hufu";

const fileSchema = z.object({ privateKey: z.string(), retired: z.array(z.string()) });

interface LogKeys {
  signer: NoteSigner;
  /** Newest first. Only their public halves are kept. */
  retired: NoteKey[];
}

function newKeyFile(retired: NoteKey[]): string {
  const privateKey = generateKeyPairSync("ed25519").privateKey.export({ format: "pem", type: "pkcs8" });
  return JSON.stringify({ privateKey, retired: retired.map(({ text }) => text) });
}

function keysIn(text: string, dataDir: string): LogKeys {
  try {
    const { privateKey, retired } = fileSchema.parse(JSON.parse(text));
    const signer = signerOf(KEY_NAME, createPrivateKey(privateKey));
    return { signer, retired: retired.flatMap((key) => parseVerifierKey(key) ?? []) };
  } catch {
    // The parser's own message would quote the file.
    throw new StartupError(`${LOG_KEY_FILE} in ${dataDir} is damaged. Put back the copy kept with your backups.`);
  }
}

/** Read afresh each time, so that every instance that shares the folder follows a rotation at once. */
export async function loadLogKeys(dataDir: string): Promise<LogKeys> {
  return keysIn(await keepSecretFile(dataDir, LOG_KEY_FILE, () => newKeyFile([])), dataDir);
}

/** Makes the key of a folder that has none, for logs whose earlier keys are known only by their public halves. */
export async function startLogKeys(dataDir: string, earlier: string[]): Promise<void> {
  await keepSecretFile(dataDir, LOG_KEY_FILE, () => newKeyFile(earlier.flatMap((key) => parseVerifierKey(key) ?? [])));
}

/** Replaces the signing key and destroys its private half. What it signed still verifies by the public one. */
export async function rotateLogKey(dataDir: string): Promise<LogKeys> {
  const file = path.join(/* turbopackIgnore: true */ dataDir, LOG_KEY_FILE);
  const draft = `${file}.new`;
  const explain = (error: unknown): never => {
    if (errorCode(error) === "ENOENT")
      throw new StartupError(`There is no log key in ${dataDir}. Set DATA_DIR to the server's.`);
    if (errorCode(error) === "EEXIST")
      throw new StartupError(`Another rotation is under way. If none is, remove ${draft}.`);
    throw error;
  };
  // The draft is also the lock: two rotations at once would each leave the other's key off the list.
  const handle = await open(draft, "wx", 0o600).catch(explain);
  try {
    const { signer, retired } = keysIn(await readFile(file, "utf8").catch(explain), dataDir);
    await handle.writeFile(newKeyFile([signer, ...retired]));
    await handle.sync();
  } catch (error) {
    await rm(draft);
    throw error;
  } finally {
    await handle.close();
  }
  await rename(draft, file);
  return loadLogKeys(dataDir);
}
