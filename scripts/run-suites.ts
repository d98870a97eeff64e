// Runs Vitest beside the build and the browser tests: building and loading the demo each leave a core idle.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { PassThrough } from "node:stream";
import { providePostgres } from "./provide-postgres";
import { type Defer, scratchRun } from "./scratch-run";

const VITEST = ["node_modules/vitest/vitest.mjs", "run", "--project", "unit", "--project", "db"];
const BUILD = ["scripts/build.mjs"];
const PLAYWRIGHT = ["node_modules/@playwright/test/cli.js", "test"];

/** Whether it succeeded. With `held`, its output is written there and not shown. */
async function passes(args: string[], defer: Defer, held?: PassThrough): Promise<boolean> {
  const output = held ? "pipe" : "inherit";
  const child = spawn(process.execPath, args, { stdio: ["ignore", output, output] });
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (chunk: Buffer) => held?.write(chunk));
  const closed = once(child, "close");
  defer(async () => child.kill("SIGINT") && closed);
  return (await closed)[0] === 0;
}

await scratchRun(async (_folder, defer) => {
  defer(await providePostgres());
  console.log("The unit and database tests run beside the browser tests, and report after them.");
  const report = new PassThrough();
  const vitest = passes(VITEST, defer, report);
  const browserPassed = (await passes(BUILD, defer)) && (await passes(PLAYWRIGHT, defer));
  report.pipe(process.stdout);
  const vitestPassed = await vitest;
  await once(report.end(), "end");
  await new Promise((written) => process.stdout.write("", written));
  if (!browserPassed) console.error("The build or the browser tests failed: see above the other tests' report.");
  if (!browserPassed || !vitestPassed) throw "Not all tests passed.";
});
