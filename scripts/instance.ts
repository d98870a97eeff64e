import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { promisify } from "node:util";
import { packageRoot } from "@/lib/server/platform/package-root";

export const DEMO_DAY = "2026-03-03";
export const DEMO_START = `${DEMO_DAY}T09:30:00+08:00`;

/** An empty DATABASE_URL is the embedded database. */
export type Environment = { DATA_DIR: string; DATABASE_URL: string } & Record<string, string>;

export const hufuCommand = (): string => path.join(packageRoot(), "bin", "hufu.mjs");

/** Runs a `hufu` command that ends by itself, and gives what it printed. A failure throws. */
export async function runHufu(settings: Environment, ...args: string[]): Promise<string> {
  const env = { ...process.env, ...settings };
  return (await promisify(execFile)(process.execPath, [hufuCommand(), ...args], { env })).stdout;
}

/** One process of the production build, which can be ended and started again with the same settings. */
export class Instance {
  readonly url: string;
  /** All that it has printed, over every start. */
  output = "";
  private child?: ChildProcess;

  constructor(
    private readonly settings: Environment & { PORT: string },
    private readonly command: "demo" | "demo --large" | "start" = "demo",
  ) {
    this.url = `http://127.0.0.1:${settings.PORT}`;
  }

  get pid(): number | undefined {
    return this.running ? this.child?.pid : undefined;
  }

  get running(): boolean {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  start(): Promise<void> {
    const env = { ...process.env, HOST: "127.0.0.1", PUBLIC_URL: this.url, DEMO_START, ...this.settings };
    const child = spawn(process.execPath, [hufuCommand(), ...this.command.split(" ")], {
      env,
      stdio: ["ignore", "pipe", "pipe"],
    });
    this.child = child;
    const kill = (): void => void child.kill("SIGKILL");
    process.once("exit", kill);
    child.once("close", () => process.off("exit", kill));
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => (this.output += text));
    }
    return new Promise((resolve, reject) => {
      child.stdout.on("data", (text: string) => text.includes("is ready at") && resolve());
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
