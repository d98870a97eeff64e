import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";

export type Defer = (undo: () => Promise<unknown>) => void;

/** Runs a script with a folder of its own. What it defers is undone, last first, however it ends: Ctrl-C too. */
export async function scratchRun(work: (folder: string, defer: Defer) => Promise<void>): Promise<never> {
  const folder = await mkdtemp(path.join(tmpdir(), "hufu-run-"));
  const undos: (() => Promise<unknown>)[] = [() => rm(folder, { recursive: true, force: true })];
  const interrupted = new Promise((_resolve, reject) => process.on("SIGINT", reject).on("SIGTERM", reject));
  const status = await Promise.race([work(folder, (undo) => undos.unshift(undo)), interrupted]).then(
    () => 0,
    (error: unknown) => {
      console.error(error);
      return 1;
    },
  );
  for (const undo of undos) await undo().catch(console.error);
  process.exit(status);
}
