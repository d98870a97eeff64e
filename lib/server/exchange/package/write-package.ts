import { createHash } from "node:crypto";
import type { Actor } from "@/lib/domain/platform/actor";
import type { Bytes } from "@/lib/formats/evidence/read-members";
import type { Statement } from "@/lib/formats/export/table";
import { manifestText, NAMES } from "@/lib/formats/package/manifest";
import { foldersOf } from "@/lib/formats/package/names";
import { writeZip, type ZipMember } from "@/lib/formats/package/write-zip";
import { signNote } from "@/lib/formats/signed-note";
import type { Locale } from "@/lib/i18n/types";
import { currentSigner } from "@/lib/server/audit/evidence/sign-checkpoint";
import { readVerifierPage } from "@/lib/server/audit/evidence/verifier-page";
import { getInstruction } from "@/lib/server/instructions/queries/get-instruction";
import { now } from "@/lib/server/platform/runtime";
import { partsOf, unlessRefused } from "./pack-instruction";
import { type Chosen, PackageIndex } from "./package-index";

interface PackageOrder {
  chosen: Chosen[];
  statement: Statement;
  /** Whether the asker's grants left out some of the days that they asked for. */
  lacksDays: boolean;
  locale: Locale;
}

/** The index and the manifest come last, since they hold the hashes of all before them. */
async function* membersOf(actor: Actor, order: PackageOrder, page: Uint8Array): AsyncGenerator<ZipMember> {
  const { chosen, statement, lacksDays, locale } = order;
  const index = new PackageIndex(locale);
  const hashes = new Map<string, string>();

  /** The writer asks for the next member once it has read this one to its end. */
  function* pack(path: string, bytes: Bytes): Generator<ZipMember, [size: number, hash: string]> {
    const hash = createHash("sha256");
    let size = 0;
    async function* measured(): AsyncGenerator<Uint8Array> {
      for await (const chunk of bytes) {
        hash.update(chunk);
        size += chunk.length;
        yield chunk;
      }
    }
    yield { path, bytes: measured() };
    const hex = hash.digest("hex");
    hashes.set(path, hex);
    return [size, hex];
  }

  yield* pack(NAMES.verifier, [page]);
  const folders = foldersOf(chosen);
  for (const [at, one] of chosen.entries()) {
    const folder = folders[at] ?? one.id;
    // Asked again for each, so that a package stops with its grant.
    const instruction = await unlessRefused(() => getInstruction(actor, one.id));
    if ("refusal" in instruction) {
      index.addMissing(one, instruction.refusal);
      continue;
    }
    const counts = { held: 0, missing: 0 };
    for await (const part of partsOf(actor, instruction, locale)) {
      const path = `${folder}/${part.name}`;
      if ("refusal" in part) index.addMissing(one, part.refusal, part);
      else index.addFile(one, part, path, ...(yield* pack(path, part.bytes)));
      counts["refusal" in part ? "missing" : "held"]++;
    }
    index.addInstruction(folder, instruction, counts);
  }
  yield* pack(NAMES.index, index.write(statement));
  const text = manifestText({ isComplete: !lacksDays && !index.lacksFiles, hashes });
  yield { path: NAMES.manifest, bytes: [Buffer.from(signNote(text, await currentSigner()))] };
}

/** The auditor's package, made only as fast as it is read. It holds no lock and no connection between files. */
export async function writePackage(actor: Actor, order: PackageOrder): Promise<AsyncGenerator<Uint8Array>> {
  return writeZip(membersOf(actor, order, await readVerifierPage()), now());
}
