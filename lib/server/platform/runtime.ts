import { type Clock, offsetClock } from "./clock";
import { claimInstallation } from "./database/claim-installation";
import { createDb, type Db } from "./database/client";
import { connect } from "./database/connect";
import type { Engine, Sql } from "./database/connection";
import { migrate, readMigrations } from "./database/migrate";
import { repeat } from "./repeat";
import { loadSecrets, type Secrets } from "./secrets";
import type { Settings } from "./settings";

export type Runtime = {
  db: Db;
  clock: Clock;
  settings: Settings;
  secrets: Secrets;
  installationId: string;
  engine: Engine;
  sql: Sql;
  /** True from when start-up has finished, sample data included, until shutdown begins. */
  ready: boolean;
};

type Opened = { runtime: Runtime; close(): Promise<void> };
type Held = { opening: Promise<Opened>; runtime?: Runtime };

const CLOCK_POLL_MS = 1_000;

// Next evaluates a module once for each bundle, and the command has a bundle of its own.
const shared = globalThis as { hufuRuntime?: Held | "closed" };

export function runtime(): Runtime {
  if (shared.hufuRuntime === "closed") throw new Error("The database has been closed.");
  if (shared.hufuRuntime?.runtime) return shared.hufuRuntime.runtime;
  throw new Error(
    "The database is not open. Only the hufu command opens it, and no page may read it during the build.",
  );
}

export const db = (): Db => runtime().db;

/** The business clock's time. */
export const now = (): Date => runtime().clock.now();

/** Unlike the three above, this may be asked at any time. */
export const isReady = (): boolean => shared.hufuRuntime !== "closed" && shared.hufuRuntime?.runtime?.ready === true;

/** Opens and migrates the database and makes it this process's own, closing any that was before. */
export async function openRuntime(settings: Settings, options: { clock?: Clock } = {}): Promise<Runtime> {
  const held: Held = { opening: closeRuntime().then(() => open(settings, options.clock)) };
  shared.hufuRuntime = held;
  // Set on its own holder, so that one closed or replaced while it opened never becomes the process's.
  held.runtime = (await held.opening).runtime;
  return held.runtime;
}

export async function closeRuntime(): Promise<void> {
  const current = shared.hufuRuntime;
  shared.hufuRuntime = "closed";
  if (!current || current === "closed") return;
  // One that failed to open has told its caller, and holds nothing.
  const opened = await current.opening.catch(() => undefined);
  await opened?.close();
}

async function open(settings: Settings, injectedClock?: Clock): Promise<Opened> {
  const connection = await connect(settings);
  try {
    const { sql, engine } = connection;
    await migrate(sql, await readMigrations());
    const { id, clockOffsetMs } = await claimInstallation(sql, settings.demo);
    const opened: Runtime = {
      db: createDb(connection),
      clock: injectedClock ?? offsetClock(clockOffsetMs),
      settings,
      secrets: await loadSecrets(settings.dataDir),
      installationId: id,
      engine,
      sql,
      ready: false,
    };
    const stopFollowing = settings.demo && !injectedClock ? followStoredClock(opened, clockOffsetMs) : undefined;
    return {
      runtime: opened,
      async close() {
        opened.ready = false;
        await stopFollowing?.();
        await opened.db.$disconnect();
        await connection.close();
      },
    };
  } catch (error) {
    await connection.close();
    throw error;
  }
}

/** Another instance may move the demo's clock. Only a change is applied, so a slow read cannot undo a move made here. */
function followStoredClock(opened: Runtime, initialOffsetMs: number): () => Promise<void> {
  let seenMs = initialOffsetMs;
  return repeat("clock", CLOCK_POLL_MS, async () => {
    // While sample data loads, the loader drives the clock.
    if (!opened.ready) return;
    const stored = await opened.db.installation.findFirstOrThrow({ select: { clockOffsetMs: true } });
    if (Number(stored.clockOffsetMs) === seenMs) return;
    seenMs = Number(stored.clockOffsetMs);
    opened.clock.setOffset(seenMs);
  });
}
