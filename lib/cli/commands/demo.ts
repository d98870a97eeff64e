import { parseArgs } from "node:util";
import { readSettings } from "@/lib/server/platform/settings";
import { loadDemo } from "@/prisma/demo/load";
import type { Launch } from "../command";
import { serve } from "../server/serve";

export async function run(args: string[], launch: Launch): Promise<number> {
  parseArgs({ args });
  await serve(readSettings({ demo: true }), loadDemo, launch);
  return 0;
}
