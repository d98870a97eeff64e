import { Prisma } from "@/lib/server/generated/prisma/client";
import { logger } from "@/lib/server/platform/logger";
import { runtime } from "@/lib/server/platform/runtime";

const TABLES = Object.values(Prisma.ModelName)
  .filter((model) => model !== "Installation" && model !== "Migration")
  .map((model) => `"${model}"`);

/**
 * Empties a demo whose sample data stopped loading half way. Nobody has used it, since it never became ready. This
 * is the one place that lifts the guards on permanent records, and it refuses any other kind of database.
 */
export async function clearUnfinishedDemo(): Promise<void> {
  const { db, sql } = runtime();
  if ((await db.organisation.count()) === 0) return;
  logger.warn("demo.restarted", {
    reason: "The sample data did not finish loading last time, and is being made afresh.",
  });
  await sql.transaction(async (session) => {
    const { rows } = await session.query(`SELECT 1 FROM "Installation" WHERE "demo" AND NOT "seeded" FOR UPDATE`);
    if (rows.length === 0) throw new Error("Only an unfinished demo may be cleared");
    const triggers = (state: string): string =>
      TABLES.map((table) => `ALTER TABLE ${table} ${state} TRIGGER USER;`).join("\n");
    await session.exec(`${triggers("DISABLE")} TRUNCATE ${TABLES.join(", ")}; ${triggers("ENABLE")}`);
    await session.exec(
      `DO $$ BEGIN IF to_regclass('pgboss.job') IS NOT NULL THEN DELETE FROM pgboss.job; END IF; END $$`,
    );
  });
}
