import { errorCode, StartupError } from "@/lib/server/platform/startup-error";
import type { Command, Launch } from "./command";

const USAGE_STATUS = 2;

const COMMANDS: Record<string, { summary: string; load(): Promise<Command> }> = {
  start: { summary: "Serve a real installation", load: () => import("./commands/start") },
  demo: {
    summary: "[--large]: serve the demo, with sample data and a clock of its own; --large has 150 funds",
    load: () => import("./commands/demo"),
  },
  verify: {
    summary: "FILE --key KEY [--since CHECKPOINT] [--lang zh|en]: check an evidence file, with no server",
    load: () => import("./commands/verify"),
  },
  backup: {
    summary: "FILE [--demo]: write everything to one file; on PostgreSQL, while running",
    load: () => import("./commands/backup"),
  },
  restore: {
    summary: "FILE [--new-secrets] [--accept-mismatches]: check a backup and load it into an empty database",
    load: () => import("./commands/restore"),
  },
  migrate: {
    summary: "[--demo]: bring the schema up to date, as its owner, and exit",
    load: () => import("./commands/migrate"),
  },
  "rotate-log-key": {
    summary: "Replace the key that signs checkpoints; earlier ones still verify",
    load: () => import("./commands/rotate-log-key"),
  },
  "reset-operator": {
    summary: "Clear the operator's password and second factor, and print a link that sets a new one",
    load: () => import("./commands/reset-operator"),
  },
};

const USAGE = `Usage: hufu COMMAND

${Object.entries(COMMANDS)
  .map(([name, { summary }]) => `  ${name.padEnd(16)}${summary}`)
  .join("\n")}

Settings come from the environment: PORT, HOST, PUBLIC_URL, DATA_DIR, DATABASE_URL, and more in docs/operations/deployment.md.`;

export async function main(argv: string[], launch: Launch = {}): Promise<never> {
  const status = await dispatch(argv, launch).catch(report);
  // Next leaves timers running, so the process is ended outright, once what it printed has left.
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
  process.exit(status);
}

async function dispatch([name = "", ...args]: string[], launch: Launch): Promise<number> {
  if (["help", "--help", "-h"].includes(name) || args.includes("--help")) {
    console.log(USAGE);
    return 0;
  }
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command) {
    console.error(name ? `hufu: There is no command "${name}".\n\n${USAGE}` : USAGE);
    return USAGE_STATUS;
  }
  return (await command.load()).run(args, launch);
}

function report(error: unknown): number {
  const badArguments = errorCode(error)?.startsWith("ERR_PARSE_ARGS_");
  // Such as a folder that may not be written: the system's own message names the file and the reason.
  const fromSystem = error instanceof Error && "syscall" in error;
  const needsNoStack = error instanceof Error && (error instanceof StartupError || badArguments || fromSystem);
  console.error("hufu:", needsNoStack ? error.message : error);
  return badArguments ? USAGE_STATUS : 1;
}
