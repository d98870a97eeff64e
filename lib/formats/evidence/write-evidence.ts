import type { z } from "zod";
import { type NoteSigner, signNote } from "@/lib/formats/signed-note";
import { type About, type Entry, type fileSchema, LISTS, SealHash } from "./format";

const CHUNK_LENGTH = 64 * 1024;

type Items<T> = Iterable<T> | AsyncIterable<T>;

interface EvidenceParts {
  about: About;
  basis: Items<Entry>;
  events: Items<Entry>;
  files: Items<z.infer<typeof fileSchema>>;
}

/** One JSON text in pieces. An instruction's is indented, for people to read; a fund's has one entry on each line. */
export async function* writeEvidence(parts: EvidenceParts, signer: NoteSigner): AsyncGenerator<Uint8Array> {
  const indent = parts.about.scope.kind === "instruction" ? 1 : 0;
  const seal = new SealHash();
  seal.add("about", parts.about);
  let text = `{\n"about": ${JSON.stringify(parts.about, null, indent)}`;
  for (const member of LISTS) {
    text += `,\n"${member}": [`;
    let separator = "\n";
    for await (const item of parts[member]) {
      seal.add(member, item);
      text += separator + JSON.stringify(item, null, indent);
      separator = ",\n";
      if (text.length < CHUNK_LENGTH) continue;
      yield Buffer.from(text);
      text = "";
    }
    text += "\n]";
  }
  yield Buffer.from(`${text},\n"seal": ${JSON.stringify(signNote(seal.text(parts.about.format), signer))}\n}\n`);
}
