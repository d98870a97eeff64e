import { parseArgs } from "node:util";
import { findOperator, printLink, resetOperator } from "@/lib/server/installation/operator-link";
import { openInstallation } from "@/lib/server/installation/registry";
import { closeRuntime } from "@/lib/server/platform/runtime";
import { readSettings } from "@/lib/server/platform/settings";
import { StartupError } from "@/lib/server/platform/startup-error";

export async function run(args: string[]): Promise<number> {
  parseArgs({ args });
  try {
    await openInstallation(readSettings({ demo: false }));
    const operator = await findOperator();
    if (!operator) throw new StartupError("There is no operator yet. `hufu start` prints the link that creates one.");
    printLink(`set a new password for ${operator.username}`, await resetOperator(operator));
    return 0;
  } finally {
    await closeRuntime();
  }
}
