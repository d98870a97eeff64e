import { parseArgs } from "node:util";
import { openInstallation } from "@/lib/server/installation/registry";
import { installJobs } from "@/lib/server/platform/jobs";
import { closeRuntime } from "@/lib/server/platform/runtime";
import { readSettings } from "@/lib/server/platform/settings";

/** Does all that needs the schema's owner, so that the server can run as a role that cannot alter it. */
export async function run(args: string[]): Promise<number> {
  const { values } = parseArgs({ args, options: { demo: { type: "boolean", default: false } } });
  try {
    await openInstallation(readSettings(values));
    await installJobs();
    console.log("The database is up to date.");
    return 0;
  } finally {
    await closeRuntime();
  }
}
