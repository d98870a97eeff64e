import { startScratchPostgres } from "./scratch-postgres";

/**
 * Points TEST_DATABASE_URL at a scratch PostgreSQL if this machine can run one, since the embedded database takes
 * several times as long to start and to answer. One that is set is kept, and an empty one means the embedded database.
 * Gives the function that removes what was started.
 */
export async function providePostgres(): Promise<() => Promise<void>> {
  if (process.env.TEST_DATABASE_URL !== undefined) return async () => {};
  const postgres = await startScratchPostgres().catch((error: Error) => {
    console.error(
      `Testing on the embedded database, which is slower: no PostgreSQL started (${error.message.trim()}).`,
    );
  });
  process.env.TEST_DATABASE_URL = postgres?.url ?? "";
  return async () => postgres?.remove();
}
