// Runs a command with TEST_DATABASE_URL naming a scratch PostgreSQL, which is removed afterwards.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { startScratchPostgres } from "./scratch-postgres";

const [program, ...args] = process.argv.slice(2);
if (!program) throw new Error("Usage: tsx scripts/with-postgres.ts COMMAND…");

const postgres = await startScratchPostgres();
try {
  const child = spawn(program, args, { stdio: "inherit", env: { ...process.env, TEST_DATABASE_URL: postgres.url } });
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => child.kill(signal));
  const [status] = await once(child, "exit");
  process.exitCode = status ?? 1;
} finally {
  await postgres.remove();
}
