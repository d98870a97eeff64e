import { parseArgs } from "node:util";
import type { Launch } from "@/lib/cli/command";
import { serve } from "@/lib/cli/server/serve";
import { prepareInstallation } from "@/lib/server/installation/prepare-installation";
import { readSettings } from "@/lib/server/platform/settings";

export async function run(args: string[], launch: Launch): Promise<number> {
  parseArgs({ args });
  await serve(readSettings({ demo: false }), prepareInstallation, launch);
  return 0;
}
