import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { startScratchPostgres } from "../scratch-postgres";
import { scratchRun } from "../scratch-run";
import { measureEvidence, measureVerifying } from "./evidence";
import { measureImports } from "./imports";
import { measureLimitCheck } from "./limit-check";
import { measureLive, measureMemory } from "./live";
import { measureMonthEnd } from "./month-end";
import { measureNeighbours } from "./neighbours";
import { measurePackage } from "./package";
import { measurePages, measureStartUp } from "./pages";
import { type Sizes, withRig } from "./rig";
import { measureScale } from "./scale";
import { measureSupervision } from "./supervision";
import { measureBatches, measureSingles, runPgbench } from "./throughput";

const FULL: Sizes = {
  seconds: 30,
  soakSeconds: 600,
  instructions: 1_000_000,
  events: 100_000,
  funds: 1_000,
  screens: 500,
  packed: 1_000,
};
const QUICK: Sizes = {
  seconds: 5,
  soakSeconds: 10,
  instructions: 20_000,
  events: 5_000,
  funds: 100,
  screens: 50,
  packed: 40,
};

/** Each part starts from a demo of its own. */
const PARTS: Record<string, (server: string, sizes: Sizes) => Promise<void>> = {
  start: measureStartUp,
  async writes(server, { seconds }) {
    const pgbench = await runPgbench(server, seconds);
    await withRig(server, async (rig) => {
      await measureSingles(rig, seconds, pgbench);
      await measureBatches(rig, pgbench);
    });
  },
  screens: (server, sizes) =>
    withRig(server, async (rig) => {
      await measurePages(rig);
      await measureImports(rig);
      await measureLive(rig, sizes);
    }),
  "limit-check": (server) => withRig(server, measureLimitCheck),
  neighbours: (server) => withRig(server, measureNeighbours),
  scale: (server, sizes) => withRig(server, (rig) => measureScale(rig, sizes)),
  evidence: (server, sizes) => withRig(server, (rig) => measureEvidence(rig, sizes.instructions)),
  verify: (server, sizes) => withRig(server, (rig) => measureVerifying(rig, sizes.events)),
  package: (server, sizes) => withRig(server, (rig) => measurePackage(rig, sizes.packed)),
  fees: (server, sizes) => withRig(server, (rig) => measureMonthEnd(rig, sizes.funds)),
  supervision: (server, sizes) => withRig(server, (rig) => measureSupervision(rig, sizes.funds)),
  memory: (server, sizes) => withRig(server, (rig) => measureMemory(rig, sizes)),
};

const { values, positionals } = parseArgs({
  options: { quick: { type: "boolean" }, database: { type: "string" } },
  allowPositionals: true,
});
if (positionals.some((name) => !Object.hasOwn(PARTS, name))) {
  console.error(`Usage: npm run bench -- [--quick] [--database URL] [${Object.keys(PARTS).join("|")}]…`);
  process.exit(2);
}

process.env.HUFU_PREBUILT = "1";
await scratchRun(async (_folder, defer) => {
  const scratch = values.database ? undefined : await startScratchPostgres({ durable: true });
  if (scratch) defer(scratch.remove);
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n\n| Measure | Result |\n| --- | --- |`,
  );
  for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
    await PARTS[name]?.(values.database ?? scratch?.url ?? "", values.quick ? QUICK : FULL);
  }
});
