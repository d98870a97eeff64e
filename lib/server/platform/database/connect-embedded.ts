import { existsSync } from "node:fs";
import { mkdir, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { PGlite, types, type Transaction } from "@electric-sql/pglite";
import { PrismaPGlite } from "pglite-prisma-adapter";
import type { Connection, SqlSession } from "./connection";
import { lockFolder } from "./folder-lock";

export async function connectEmbedded(dataDir: string): Promise<Connection> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  // PGlite lets a second process open its folder, and then loses commits.
  const unlock = await lockFolder(dataDir);
  try {
    const pglite = await openFolder(path.join(/* turbopackIgnore: true */ dataDir, "database"));
    await pglite.exec("SET TIME ZONE 'UTC'");
    return {
      engine: "embedded",
      adapter: prismaAdapter(pglite),
      sql: {
        query: session(pglite).query,
        exec: (text) => runScript(pglite, text),
        transaction: (work) => pglite.transaction((tx) => work(session(tx))),
      },
      close: () => pglite.close().finally(unlock),
    };
  } catch (error) {
    await unlock();
    throw error;
  }
}

/** A marker outlives a first start that was killed, so that the half-made folder is made again. */
async function openFolder(folder: string): Promise<PGlite> {
  const marker = `${folder}.unfinished`;
  if (existsSync(marker)) await rm(folder, { recursive: true, force: true });
  if (!existsSync(folder)) await writeFile(marker, "");
  const pglite = await PGlite.create(folder);
  await rm(marker, { force: true });
  return pglite;
}

function session(client: PGlite | Transaction): SqlSession {
  return {
    query: (text, params) => client.query(text, params, { parsers: { [types.INT8]: (value) => value } }),
    exec: async (text) => {
      await client.exec(text);
    },
  };
}

/** There is one session for everyone: a script that failed after its own BEGIN must not leave it in that transaction. */
async function runScript(pglite: PGlite, text: string): Promise<void> {
  await (/\bBEGIN\b/i.test(text) ? pglite.transaction((tx) => tx.exec(text)) : pglite.exec(text));
}

/** The adapter swallows an error raised by COMMIT, so deferred constraints are checked just before it. */
function prismaAdapter(pglite: PGlite): Connection["adapter"] {
  const factory = new PrismaPGlite(pglite);
  return {
    provider: factory.provider,
    adapterName: factory.adapterName,
    async connect() {
      const adapter = await factory.connect();
      const begin = adapter.startTransaction.bind(adapter);
      // No isolation level is passed on: transactions run one at a time, which is the strictest there is.
      adapter.startTransaction = async () => {
        const tx = await begin();
        const commit = tx.commit.bind(tx);
        tx.commit = async () => {
          try {
            await tx.executeRaw({ sql: "SET CONSTRAINTS ALL IMMEDIATE", args: [], argTypes: [] });
          } catch (error) {
            await tx.rollback();
            throw error;
          }
          await commit();
        };
        return tx;
      };
      return adapter;
    },
  };
}
