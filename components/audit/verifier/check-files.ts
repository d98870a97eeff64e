import { EvidenceFault } from "@/lib/domain/audit/evidence/fault";
import type { Trust } from "@/lib/formats/evidence/examination";
import { checkpointFrom, MAX_CHECKPOINT_BYTES } from "@/lib/formats/evidence/read-trust";
import { hasNotes } from "@/lib/formats/evidence/tell";
import { chunksOf, type Source } from "@/lib/formats/package/read-zip";
import { tellFinding } from "@/lib/formats/package/tell-finding";
import { type Finding, verifyFile } from "@/lib/formats/package/verify-file";
import type { Locale } from "@/lib/i18n/types";

/** A finding in both languages, so that a thousand examinations need not be kept for a change of language. */
export interface Outcome {
  name: string;
  mark: "failed" | "noted" | "passed";
  is: Finding["is"];
  words: Record<Locale, string>;
}

function sourceOf(file: File): Source {
  // As for a folder, or a file that was changed or removed since it was chosen.
  const unreadable = ({ name: cause }: Error): never => {
    throw new EvidenceFault("unreadable", { file: file.name, cause });
  };
  return {
    size: file.size,
    read: async (start, end) => new Uint8Array(await file.slice(start, end).arrayBuffer().catch(unreadable)),
  };
}

function markOf(finding: Finding): Outcome["mark"] {
  if (finding.is === "fault") return "failed";
  return (finding.is === "package" ? !finding.isComplete : hasNotes(finding.examination)) ? "noted" : "passed";
}

function outcomeOf(file: File, finding: Finding): Outcome {
  const bare = { ...finding, path: "" };
  return {
    name: [file.name, finding.path].filter(Boolean).join(" › "),
    mark: markOf(finding),
    is: finding.is,
    words: { zh: tellFinding(bare, "zh"), en: tellFinding(bare, "en") },
  };
}

/** Whatever goes wrong with a file is a failure of that file, and never a silence. */
export async function* checkFiles(files: File[], keys: Trust["keys"], keptFiles: File[]): AsyncGenerator<Outcome> {
  const readKept = (file: File): Promise<string> =>
    checkpointFrom(chunksOf(sourceOf(file), 0, Math.min(file.size, MAX_CHECKPOINT_BYTES)));
  for (const file of files) {
    try {
      const kept = await Promise.all(keptFiles.map(readKept));
      for await (const finding of verifyFile(sourceOf(file), { keys, kept })) yield outcomeOf(file, finding);
    } catch (error) {
      const fault =
        error instanceof EvidenceFault
          ? error
          : new EvidenceFault("unreadable", { file: file.name, cause: String(error) });
      yield outcomeOf(file, { is: "fault", path: "", fault });
    }
  }
}
