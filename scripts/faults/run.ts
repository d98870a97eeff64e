// npm run faults -- [--faults 100] [--seed 1] [--clients 10]
import assert from "node:assert/strict";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { z } from "zod";
import { readSettings } from "@/lib/server/platform/settings";
import { readAccounts, sendTo } from "../api-client";
import { freePort } from "../free-port";
import { Instance } from "../instance";
import { startScratchPostgres } from "../scratch-postgres";
import { scratchRun } from "../scratch-run";
import { until } from "../until";
import { audit, readBooks } from "./audit";
import { Clients } from "./clients";
import { type CuttableProxy, startCuttableProxy } from "./cuttable-proxy";

const KINDS = [
  "SIGKILL",
  "PostgreSQL stopped",
  "database connections cut",
  "client connections cut",
  "SIGTERM",
] as const;
/** Between two faults, so that each meets work in progress. */
const ACTIONS_BETWEEN = 20;

const count = (byDefault: number): z.ZodType<number> => z.coerce.number().int().min(1).default(byDefault);
const given = { type: "string" } as const;
const options = z
  .object({ faults: count(100), seed: count(1), clients: count(10) })
  .parse(parseArgs({ options: { faults: given, seed: given, clients: given } }).values);

/** The seed fixes each fault's kind, victim and delay. Every round of five has each kind once. */
function plan({ faults, seed }: typeof options): { kind: (typeof KINDS)[number]; victim: 0 | 1; ms: number }[] {
  const sampling = { seed, numRuns: faults, unbiased: true };
  const kinds = fc.sample(fc.shuffledSubarray([...KINDS], { minLength: KINDS.length }), sampling).flat();
  const details = fc.sample(fc.record({ victim: fc.constantFrom(0, 1), ms: fc.nat(300) }), sampling);
  return details.map((detail, index) => ({ ...detail, kind: kinds[index] ?? KINDS[0] }));
}

await scratchRun(async (folder, defer) => {
  const postgres = await startScratchPostgres({ durable: true });
  defer(postgres.remove);
  const DATA_DIR = path.join(folder, "data");
  const settings = readSettings({ demo: true }, { DATA_DIR, DATABASE_URL: postgres.url });

  async function startNode(): Promise<{ instance: Instance; front: CuttableProxy; back: CuttableProxy }> {
    const back = await startCuttableProxy(Number(new URL(postgres.url).port));
    const port = await freePort();
    const DATABASE_URL = `postgres://postgres@127.0.0.1:${back.port}/postgres`;
    const instance = new Instance({ PORT: String(port), DATA_DIR, DATABASE_URL });
    defer(() => instance.stop("SIGKILL"));
    await instance.start();
    return { instance, back, front: await startCuttableProxy(port) };
  }
  const nodes = await Promise.all([startNode(), startNode()]);
  const before = await readBooks(settings);
  const servers = nodes.map(({ front }) => sendTo(`http://127.0.0.1:${front.port}`));
  const clients = new Clients(servers, await readAccounts(DATA_DIR));

  let slowestRefusalMs = 0;
  const statusOf = async ({ url }: Instance, route: string): Promise<number> =>
    (await sendTo(url)({ method: "GET", path: route })).status;

  async function inject({ kind, victim, ms }: ReturnType<typeof plan>[number]): Promise<void> {
    const { instance, front, back } = nodes[victim];
    if (kind === "database connections cut") return back.cut(ms);
    if (kind === "client connections cut") return front.cut(ms);
    await sleep(ms);
    if (kind !== "PostgreSQL stopped") {
      assert.equal(await instance.stop(kind), kind === "SIGTERM" ? 0 : null);
      return instance.start();
    }
    await postgres.crash();
    const crashed = performance.now();
    assert.equal(await statusOf(instance, "/api/health"), 503);
    await until("pages answer 503", async () => (await statusOf(instance, "/sign-in")) === 503);
    slowestRefusalMs = Math.max(slowestRefusalMs, performance.now() - crashed);
    assert.equal(await statusOf(instance, "/api/health/live"), 200);
    await postgres.start();
  }

  async function injectAll(): Promise<void> {
    for (const [index, fault] of plan(options).entries()) {
      const wanted = clients.acknowledged + ACTIONS_BETWEEN;
      await until("the clients get on", () => clients.acknowledged >= wanted);
      await inject(fault);
      for (const { instance } of nodes) {
        assert(instance.running, `An instance ended by itself:\n${instance.output.slice(-3000)}`);
        await until("both have recovered", async () => (await statusOf(instance, "/api/health")) === 200);
      }
      console.log(`${index + 1}. ${fault.kind}: ${clients.acknowledged} actions so far`);
    }
    clients.finish();
  }

  await Promise.all([clients.run(options.clients), injectAll()]).catch((error: unknown) => {
    const lines = nodes.flatMap(({ instance }) => instance.output.split("\n"));
    for (const line of lines.filter((text) => text.includes("request.failed")).slice(-5)) console.error(line);
    throw error;
  });
  for (const { instance } of nodes) assert.equal(await instance.stop(), 0);
  const logs = await audit(settings, before, clients.paid);
  console.log(
    `Seed ${options.seed}, ${options.faults} faults: ${clients.acknowledged} acknowledged actions in ` +
      `${clients.paid.length} payments, after ${clients.repeats} repeated requests. Each is there once, cash adds up, ` +
      `and ${logs} logs verify. Pages answered 503 within ${Math.round(slowestRefusalMs)} ms of a database stop.`,
  );
});
