import { parseArgs } from "node:util";
import { rotateLogKey } from "@/lib/server/audit/evidence/log-key";
import { readSettings } from "@/lib/server/platform/settings";

export async function run(args: string[]): Promise<number> {
  parseArgs({ args });
  const { signer, retired } = await rotateLogKey(readSettings({ demo: false }).dataDir);
  console.log(`Checkpoints are now signed by:\n  ${signer.text}\nEarlier ones still verify by:`);
  for (const { text } of retired) console.log(`  ${text}`);
  console.log("Give the new key to each party outside Hufu, and back up the data folder.");
  return 0;
}
