import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { ApiClient, type Held, WHOLE_LIFE } from "../api-client";
import { createScratchDatabase } from "../scratch-database";
import { postgresProgram } from "../scratch-postgres";
import { atOnce, elapsedMs, percentile, report, whole } from "./figures";
import type { Rig } from "./rig";

const CLIENTS = 16;
const FUNDS = 5;
const BATCH_SIZE = 200;
const BATCHES_PER_FUND = 2;
const WARM_UP_SECONDS = 10;

/** TPC-B transactions a second on the same server. */
export async function runPgbench(serverUrl: string, seconds: number): Promise<number> {
  const database = await createScratchDatabase(serverUrl);
  const run = (...args: string[]): Promise<{ stdout: string }> =>
    promisify(execFile)(postgresProgram("pgbench"), [...args, database.url]);
  try {
    await run("--initialize", "--scale=16", "--quiet");
    const { stdout } = await run(`--client=${CLIENTS}`, "--jobs=2", `--time=${seconds}`);
    const rate = Number(/^tps = ([\d.]+)/m.exec(stdout)?.[1]);
    report(`pgbench, TPC-B, scale 16, ${CLIENTS} clients`, `${whole(rate)} a second`);
    return rate;
  } finally {
    await database.drop();
  }
}

/** Whole lifecycles from every client for so long. Gives each request's time. */
export async function walkLifecycles(rig: Rig, seconds: number): Promise<number[]> {
  const times: number[] = [];
  const api = new ApiClient(async (request) => {
    const started = performance.now();
    return rig.send(request).finally(() => times.push(performance.now() - started));
  }, rig.accounts);
  const end = performance.now() + seconds * 1000;
  await atOnce(CLIENTS, async (client) => {
    while (performance.now() < end) await api.walk(rig.payment(client));
  });
  return times;
}

const against = (rate: number, pgbench: number): string =>
  `${whole(rate)} a second, ${(rate / pgbench).toFixed(3)} × pgbench`;

export async function measureSingles(rig: Rig, seconds: number, pgbench: number): Promise<void> {
  await walkLifecycles(rig, Math.min(WARM_UP_SECONDS, seconds));
  let times: number[] = [];
  const ms = await elapsedMs(async () => (times = await walkLifecycles(rig, seconds)));
  const p99 = whole(percentile(times, 99));
  report("Single actions, whole lifecycles", `${against((times.length / ms) * 1000, pgbench)}; p99 ${p99} ms`);
}

async function draftBatch(rig: Rig, fundIndex: number): Promise<Held[]> {
  const drafts: Held[] = [];
  while (drafts.length < BATCH_SIZE) drafts.push(await rig.api.draft(rig.payment(fundIndex)));
  return drafts;
}

export async function measureBatches(rig: Rig, pgbench: number): Promise<void> {
  const batches = await atOnce(FUNDS * BATCHES_PER_FUND, (index) => draftBatch(rig, index));
  const ms = await elapsedMs(() =>
    atOnce(FUNDS, async (fundIndex) => {
      for (let held of batches.filter((_, index) => index % FUNDS === fundIndex)) {
        for (const step of WHOLE_LIFE) held = await rig.api.batch(held, step);
      }
    }),
  );
  const actions = batches.length * BATCH_SIZE * WHOLE_LIFE.length;
  report(`Actions in batches of ${BATCH_SIZE}`, against((actions / ms) * 1000, pgbench));

  let held = await draftBatch(rig, 0);
  for (const step of WHOLE_LIFE) {
    const stepMs = await elapsedMs(async () => (held = await rig.api.batch(held, step)));
    if (step[1] === "sign")
      report(`Signing ${BATCH_SIZE}, from the first signature to the answer`, `${whole(stepMs)} ms`);
  }
}
