import { parseArgs } from "node:util";
import type { Launch } from "@/lib/cli/command";
import { serve } from "@/lib/cli/server/serve";
import { readSettings } from "@/lib/server/platform/settings";
import { loadDemo } from "@/prisma/demo/load";

export async function run(args: string[], launch: Launch): Promise<number> {
  parseArgs({ args });
  await serve(readSettings({ demo: true }), loadDemo, launch);
  return 0;
}
