import { parseArgs } from "node:util";
import { oneFile } from "@/lib/cli/file-argument";
import { toIso } from "@/lib/domain/platform/time";
import { restoreBackup } from "@/lib/server/installation/backup/restore-backup";
import { readSettings } from "@/lib/server/platform/settings";

export async function run(args: string[]): Promise<number> {
  const options = { "new-secrets": { type: "boolean" }, "accept-mismatches": { type: "boolean" } } as const;
  const { positionals, values } = parseArgs({ args, options, allowPositionals: true });
  const { header, settings, logs, mismatches, fundsToRecover } = await restoreBackup(
    oneFile(positionals, "hufu restore FILE"),
    readSettings,
    { newSecrets: values["new-secrets"], acceptMismatches: values["accept-mismatches"] },
  );
  const target = settings.databaseUrl ? "PostgreSQL" : settings.dataDir;
  console.log(`Restored the backup of ${toIso(new Date(header.takenAt))} into ${target}.`);
  console.log(`Logs checked: ${logs}. Mismatches: ${mismatches}.`);
  console.log(`Funds that pay nothing until their custodian has reconciled them with the bank: ${fundsToRecover}.`);
  console.log(`Run \`hufu ${header.demo ? "demo" : "start"}\`, and send the custodians to /reconciliations.`);
  return 0;
}
