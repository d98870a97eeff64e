import { parseArgs } from "node:util";
import type { Launch } from "@/lib/cli/command";
import { serve } from "@/lib/cli/server/serve";
import { readSettings } from "@/lib/server/platform/settings";
import { loadLargeDemo } from "@/prisma/demo/large/load";
import { loadDemo } from "@/prisma/demo/load";

export async function run(args: string[], launch: Launch): Promise<number> {
  const { large } = parseArgs({ args, options: { large: { type: "boolean" } } }).values;
  const env = large ? { ...process.env, DATA_DIR: process.env.DATA_DIR || "data-demo-large" } : process.env;
  await serve(readSettings({ demo: true }, env), large ? loadLargeDemo : loadDemo, launch);
  return 0;
}
