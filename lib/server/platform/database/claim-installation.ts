import { StartupError } from "@/lib/server/platform/startup-error";
import type { Sql } from "./connection";
import { TAKE_SETUP_LOCK } from "./migrate";

/** Makes the installation's one row at first start. Afterwards the demo and a real installation refuse each other's. */
export function claimInstallation(sql: Sql, demo: boolean): Promise<{ id: string; clockOffsetMs: number }> {
  return sql.transaction(async (session) => {
    await session.exec(TAKE_SETUP_LOCK);
    await session.query(
      `INSERT INTO "Installation" ("id", "demo", "createdAt")
       SELECT gen_random_uuid(), $1, now() WHERE NOT EXISTS (SELECT FROM "Installation")`,
      [demo],
    );
    const { rows } = await session.query<{ id: string; demo: boolean; clockOffsetMs: string }>(
      `SELECT "id", "demo", "clockOffsetMs" FROM "Installation"`,
    );
    const row = rows[0];
    if (row?.demo !== demo) {
      const [holds, wanted] = demo ? ["a real installation", "the demo"] : ["the demo", "a real installation"];
      throw new StartupError(`This database holds ${holds}. Give ${wanted} its own DATA_DIR or DATABASE_URL.`);
    }
    return { id: row.id, clockOffsetMs: demo ? Number(row.clockOffsetMs) : 0 };
  });
}
