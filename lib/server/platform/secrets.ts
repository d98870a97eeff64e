import { randomBytes, randomUUID } from "node:crypto";
import { link, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { z } from "zod";
import { errorCode, StartupError } from "./startup-error";

/** Each is 32 random bytes in base64url. */
export type Secrets = { session: string; encryption: string };

export const SECRETS_FILE = "secrets.json";
const schema = z.object({ session: z.string().min(43), encryption: z.string().min(43) });

export async function loadSecrets(dataDir: string): Promise<Secrets> {
  const random = (): string => randomBytes(32).toString("base64url");
  const text = await keepSecretFile(dataDir, SECRETS_FILE, () =>
    JSON.stringify({ session: random(), encryption: random() }),
  );
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    // The parser's own message would quote the file.
    throw new StartupError(`${path.join(dataDir, SECRETS_FILE)} is damaged. Put back the copy kept with your backups.`);
  }
}

/** The text of a file in the data folder that only its owner may read, generated if it is not there yet. */
export async function keepSecretFile(dataDir: string, name: string, generate: () => string): Promise<string> {
  const file = path.join(/* turbopackIgnore: true */ dataDir, name);
  try {
    return await readFile(file, "utf8");
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw error;
  }
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const draft = `${file}.${randomUUID()}`;
  await writeFile(draft, generate(), { mode: 0o600, flush: true });
  try {
    // A link appears whole and never replaces a file, so instances that start together agree on one winner.
    await link(draft, file);
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
  } finally {
    await rm(draft);
  }
  return readFile(file, "utf8");
}
