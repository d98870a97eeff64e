import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { packageRoot } from "@/lib/server/platform/package-root";
import path from "node:path";

export const DEMO_DAY = "2026-03-03";

export const hufuCommand = (): string => path.join(packageRoot(), "bin", "hufu.mjs");

/** One process of the demo's production build, which can be ended and started again with the same settings. */
export class Instance {
  readonly url: string;
  /** All that it has printed, over every start. */
  output = "";
  private child?: ChildProcess;

  constructor(private readonly settings: { PORT: string; DATA_DIR: string } & Record<string, string>) {
    this.url = `http://127.0.0.1:${settings.PORT}`;
  }

  get pid(): number | undefined {
    return this.running ? this.child?.pid : undefined;
  }

  get running(): boolean {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  start(): Promise<void> {
    const env = { ...process.env, HOST: "127.0.0.1", DEMO_START: `${DEMO_DAY}T09:30:00+08:00`, ...this.settings };
    const child = spawn(process.execPath, [hufuCommand(), "demo"], { env, stdio: ["ignore", "pipe", "pipe"] });
    this.child = child;
    const kill = (): void => void child.kill("SIGKILL");
    process.once("exit", kill);
    child.once("close", () => process.off("exit", kill));
    return new Promise((resolve, reject) => {
      child.stderr.setEncoding("utf8").on("data", (text: string) => (this.output += text));
      child.stdout.setEncoding("utf8").on("data", (text: string) => text.includes("is ready at") && resolve());
      child.once("close", () => reject(new Error(`Hufu ended before it was ready:\n${this.output.slice(-2000)}`)));
    });
  }

  /** Gives the exit status: null if the signal ended it outright. */
  async stop(signal: NodeJS.Signals = "SIGTERM"): Promise<number | null> {
    if (!this.child || !this.running) return this.child?.exitCode ?? null;
    this.child.kill(signal);
    return (await once(this.child, "close"))[0];
  }
}
