import { bytesToHex } from "@noble/hashes/utils";
import { ensure, EvidenceFault } from "@/lib/domain/audit/evidence/fault";
import { primitives } from "@/lib/formats/crypto/native";
import type { Examination, Trust } from "@/lib/formats/evidence/examination";
import { decodeText } from "@/lib/formats/evidence/read-members";
import { verifyEvidence } from "@/lib/formats/evidence/verify-evidence";
import { parseNote } from "@/lib/formats/signed-note";
import { type Manifest, NAMES, readManifest } from "./manifest";
import { chunksOf, isZipFile, type PackedFile, readZip, type Source } from "./read-zip";

const MAX_MANIFEST_BYTES = 64 * 2 ** 20;
/** What a computer adds to a folder that it has shown or packed. */
const CLUTTER = /(^|\/)(__MACOSX\/|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/;

/** `path` is within a package, and empty for the given file itself. */
export type Finding = { path: string } & (
  | { is: "evidence"; examination: Examination }
  | { is: "fault"; fault: EvidenceFault }
  | { is: "package"; files: number; isComplete: boolean }
);

async function orFault<Found>(path: string, check: () => Promise<Found>): Promise<Found | Finding> {
  try {
    return await check();
  } catch (fault) {
    if (fault instanceof EvidenceFault) return { is: "fault", path, fault };
    throw fault;
  }
}

const examine = (path: string, bytes: AsyncIterable<Uint8Array>, trust: Trust): Promise<Finding> =>
  orFault(path, async (): Promise<Finding> => ({
    is: "evidence",
    path,
    examination: await verifyEvidence(bytes, trust),
  }));

async function hashOf(file: PackedFile): Promise<string> {
  const hash = primitives.startHash();
  for await (const chunk of file.unpack()) hash.update(chunk);
  return bytesToHex(hash.digest());
}

async function manifestIn(file: PackedFile | undefined, { keys }: Trust): Promise<Manifest> {
  ensure(file, "manifestMissing");
  ensure(file.size <= MAX_MANIFEST_BYTES, "manifestUnsigned");
  let text = "";
  for await (const piece of decodeText(file.unpack())) text += piece;
  return readManifest(text, keys);
}

async function* verifyPackage(packed: PackedFile[], trust: Trust): AsyncGenerator<Finding> {
  // One that was unpacked and packed again may lie in a folder.
  const listing = packed.find(({ path }) => `/${path}`.endsWith(`/${NAMES.manifest}`));
  const root = listing?.path.slice(0, -NAMES.manifest.length) ?? "";
  const read = await orFault("", () => manifestIn(listing, trust));
  if ("is" in read) yield read;
  const manifest = "is" in read ? null : read;
  const unseen = new Map([...(manifest?.hashes ?? [])].map(([path, hash]) => [(root + path).normalize(), hash]));
  let isSound = manifest !== null;
  const unapplied = new Set(trust.kept?.map((text) => parseNote(text)?.text));

  for (const file of packed) {
    const [{ path }, key] = [file, file.path.normalize()];
    if (file === listing || (CLUTTER.test(path) && !unseen.has(key))) continue;
    const hash = unseen.get(key);
    unseen.delete(key);
    const changed = await orFault(path, async () => {
      ensure(!manifest || hash, "notInManifest");
      ensure(!manifest || (await hashOf(file)) === hash, "differsFromManifest");
      return null;
    });
    // Without a manifest, this may be someone's own collection of evidence files.
    const isEvidence = `/${path}`.endsWith(`${manifest ? "/" : ""}${NAMES.evidence}`);
    const examined = isEvidence ? await examine(path, file.unpack(), trust) : null;
    // Evidence says what in it was changed, where the manifest can say only that something was.
    const finding = examined?.is === "fault" ? examined : (changed ?? examined);
    if (finding?.is === "fault") isSound = false;
    if (examined?.is === "evidence") for (const { note } of examined.examination.logs.kept) unapplied.delete(note.text);
    if (finding) yield finding;
  }
  for (const path of unseen.keys()) yield { is: "fault", path, fault: new EvidenceFault("missingFromPackage") };
  if (!manifest || !isSound || unseen.size > 0) return;
  if (unapplied.size > 0) yield { is: "fault", path: "", fault: new EvidenceFault("keptOtherLog") };
  else yield { is: "package", path: "", files: manifest.hashes.size, isComplete: manifest.isComplete };
}

/** All that is found in one evidence file or package, as it is found. It passes only if none of that is a fault. */
export async function* verifyFile(source: Source, trust: Trust): AsyncGenerator<Finding> {
  const packed = await orFault("", async () => ((await isZipFile(source)) ? readZip(source) : null));
  if (!packed) yield await examine("", chunksOf(source), trust);
  else if ("is" in packed) yield packed;
  else yield* verifyPackage(packed, { ...trust, keptWhereTheyApply: true });
}
