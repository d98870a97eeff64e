import pg from "pg";
import { logger } from "@/lib/server/platform/logger";
import { repeat } from "@/lib/server/platform/repeat";

const PROBE_PAUSE_MS = 250;
const ANSWER_LIMIT_MS = 2_000;

interface DatabaseWatch {
  isUp(): boolean;
  stop(): Promise<void>;
}

/** Asks over a connection of its own, so that a busy pool is not mistaken for an absent server. */
export function watchDatabase(url: string | undefined): DatabaseWatch {
  // The embedded database is part of this process.
  if (!url) return { isUp: () => true, stop: async () => undefined };
  const pool = new pg.Pool({
    connectionString: url,
    application_name: "hufu-watch",
    max: 1,
    connectionTimeoutMillis: ANSWER_LIMIT_MS,
    query_timeout: ANSWER_LIMIT_MS,
  });
  // The next probe finds out what a lost connection means.
  pool.on("error", () => undefined);
  const probe = (): Promise<unknown> => pool.query("SELECT 1");

  let up = true;
  const stopProbing = repeat("database-watch", PROBE_PAUSE_MS, async () => {
    try {
      // One cut connection, or one stall of this process, is no outage.
      await probe().catch(probe);
      if (!up) logger.info("database.back");
      up = true;
    } catch (error) {
      if (up) logger.error("database.away", { error });
      up = false;
    }
  });
  return { isUp: () => up, stop: () => stopProbing().then(() => pool.end()) };
}
