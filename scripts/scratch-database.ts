import { randomBytes } from "node:crypto";
import pg from "pg";

export type ScratchDatabase = { name: string; url: string; drop(): Promise<void> };

/** A new database with a name of its own on the server at `serverUrl`, empty or a copy of `template`. */
export async function createScratchDatabase(serverUrl: string, template = "template0"): Promise<ScratchDatabase> {
  const name = `hufu_scratch_${randomBytes(8).toString("hex")}`;
  await queryValue(serverUrl, `CREATE DATABASE ${name} TEMPLATE ${pg.escapeIdentifier(template)}`);
  const url = new URL(serverUrl);
  url.pathname = name;
  return { name, url: url.href, drop: () => queryValue(serverUrl, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`) };
}

/** Runs one statement on a connection of its own, and gives the first value of its answer, if any. */
export async function queryValue<T = void>(databaseUrl: string, sql: string): Promise<T> {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  return (await client.query({ text: sql, rowMode: "array" }).finally(() => client.end())).rows[0]?.[0];
}
