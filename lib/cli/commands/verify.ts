import { createReadStream } from "node:fs";
import { open, stat } from "node:fs/promises";
import { parseArgs } from "node:util";
import { EvidenceFault } from "@/lib/domain/audit/evidence/fault";
import type { Trust } from "@/lib/formats/evidence/examination";
import { checkpointFrom, keyFrom, MAX_CHECKPOINT_BYTES } from "@/lib/formats/evidence/read-trust";
import { tellFault, tellVerdict } from "@/lib/formats/evidence/tell";
import { verifyEvidence } from "@/lib/formats/evidence/verify-evidence";
import { isZipFile, type Source } from "@/lib/formats/package/read-zip";
import { tellFinding } from "@/lib/formats/package/tell-finding";
import { verifyFile } from "@/lib/formats/package/verify-file";
import { translate } from "@/lib/i18n/translate";
import type { Locale } from "@/lib/i18n/types";

const USAGE_STATUS = 2;

const OPTIONS = {
  key: { type: "string", multiple: true },
  since: { type: "string", multiple: true },
  lang: { type: "string" },
} as const;

async function* bytesOf(file: string, end?: number): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(file, { end });
  } catch (error) {
    throw new EvidenceFault("unreadable", { file, cause: (error as NodeJS.ErrnoException).code ?? "" });
  }
}

/** Prints each finding as it comes, and gives the exit status. Null for what is no ZIP on a disk, such as a pipe. */
async function verifyIfPackage(file: string, trust: Trust, locale: Locale): Promise<number | null> {
  const stats = await stat(file).catch(() => null);
  const handle = stats?.isFile() && (await open(file).catch(() => null));
  if (!stats || !handle) return null;
  try {
    const source: Source = {
      size: stats.size,
      read: async (start, end) => (await handle.read(Buffer.alloc(end - start), 0, end - start, start)).buffer,
    };
    if (!(await isZipFile(source))) return null;
    let faults = 0;
    for await (const finding of verifyFile(source, trust)) {
      if (finding.is === "fault") faults++;
      console[finding.is === "fault" ? "error" : "log"](`${tellFinding(finding, locale)}\n`);
    }
    if (faults > 0) console.error(translate(locale, "verifier.packageFailed", { faults }));
    return faults > 0 ? 1 : 0;
  } finally {
    await handle.close();
  }
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const locale: Locale = (values.lang ?? process.env.LANG)?.startsWith("zh") ? "zh" : "en";
  const [file] = positionals;
  if (!file || positionals.length > 1 || !values.key) {
    console.error(translate(locale, "verifier.usage"));
    return USAGE_STATUS;
  }
  try {
    const keys = values.key.map(keyFrom);
    const kept = await Promise.all(
      (values.since ?? []).map((one) => checkpointFrom(bytesOf(one, MAX_CHECKPOINT_BYTES))),
    );
    const status = await verifyIfPackage(file, { keys, kept }, locale);
    if (status === null) console.log(tellVerdict(await verifyEvidence(bytesOf(file), { keys, kept }), locale));
    return status ?? 0;
  } catch (error) {
    if (!(error instanceof EvidenceFault)) throw error;
    console.error(tellFault(error, locale));
    return 1;
  }
}
