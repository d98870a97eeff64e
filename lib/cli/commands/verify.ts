import { createReadStream } from "node:fs";
import { parseArgs } from "node:util";
import { ensure, EvidenceFault } from "@/lib/domain/audit/evidence/fault";
import { decodeText } from "@/lib/formats/evidence/read-members";
import { tellFault, tellVerdict } from "@/lib/formats/evidence/tell";
import { verifyEvidence } from "@/lib/formats/evidence/verify-evidence";
import { type NoteKey, parseVerifierKey } from "@/lib/formats/signed-note";
import { translate } from "@/lib/i18n/translate";
import type { Locale } from "@/lib/i18n/types";

const USAGE_STATUS = 2;
const MAX_CHECKPOINT_BYTES = 16 * 1024;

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

function keyFrom(text: string): NoteKey {
  const key = parseVerifierKey(text.trim());
  ensure(key, "notAKey");
  return key;
}

/** A checkpoint that has been through a mail program or Notepad is still the same checkpoint. */
async function checkpointFrom(file: string): Promise<string> {
  let text = "";
  try {
    for await (const piece of decodeText(bytesOf(file, MAX_CHECKPOINT_BYTES))) text += piece;
  } catch (error) {
    if (error instanceof EvidenceFault && error.kind === "unreadable") throw error;
  }
  return `${text.replace(/[ \t\r]+$/gm, "").trim()}\n`;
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
    const kept = await Promise.all((values.since ?? []).map(checkpointFrom));
    console.log(tellVerdict(await verifyEvidence(bytesOf(file), { keys, kept }), locale));
    return 0;
  } catch (error) {
    if (!(error instanceof EvidenceFault)) throw error;
    console.error(tellFault(error, locale));
    return 1;
  }
}
