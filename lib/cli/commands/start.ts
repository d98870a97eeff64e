import { parseArgs } from "node:util";
import { prepareInstallation } from "@/lib/server/installation/prepare-installation";
import { readSettings } from "@/lib/server/platform/settings";
import type { Launch } from "../command";
import { serve } from "../server/serve";

export async function run(args: string[], launch: Launch): Promise<number> {
  parseArgs({ args });
  await serve(readSettings({ demo: false }), prepareInstallation, launch);
  return 0;
}
