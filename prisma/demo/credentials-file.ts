import { randomUUID } from "node:crypto";
import { rename, writeFile } from "node:fs/promises";
import path from "node:path";
import { runtime } from "@/lib/server/platform/runtime";

/** Writes demo.json from the database, so that every instance's copy is whole and current. */
export async function writeCredentialsFile(): Promise<void> {
  const { db, settings } = runtime();
  const rows = await db.demoAccount.findMany({ orderBy: { position: "asc" } });
  const ids = rows.map(({ personId }) => personId);
  const people = await db.person.findMany({ where: { id: { in: ids } }, select: { id: true, username: true } });
  const usernames = new Map(people.map(({ id, username }) => [id, username]));
  const accounts = Object.fromEntries(
    rows.map(({ personId, password, signingPassword, token, privateKey }) => [
      usernames.get(personId),
      { password, signingPassword, token, privateKey },
    ]),
  );
  const file = path.join(settings.dataDir, "demo.json");
  const draft = `${file}.${randomUUID()}`;
  await writeFile(draft, `${JSON.stringify({ accounts }, null, 2)}\n`, { mode: 0o600 });
  await rename(draft, file);
}
