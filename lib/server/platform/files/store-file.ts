import { z } from "zod";
import { type Actor, PARTIES } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { refusal } from "@/lib/domain/platform/refusal";
import { text } from "@/lib/domain/platform/text";
import { mediaTypeOf } from "@/lib/formats/file-type";
import { checkImage, reencodeImage } from "@/lib/formats/image";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { keepFile, type KeptFile } from "./keep-file";
import type { FileOwner } from "./link-files";
import { decodeInTurn, readInThread } from "./reading/read-file";

export const uploadSchema = z.object({
  filename: text(200),
  kind: z.enum(["attachment", "image", "scan"]).default("attachment"),
});

type StoredFile = KeptFile & { name: string };

type Upload = z.output<typeof uploadSchema>;

/** Attachments and scans are evidence, and are kept byte for byte. A seal or a specimen keeps only its pixels. */
async function accept({ filename, kind }: Upload, bytes: Uint8Array): Promise<{ name: string; bytes: Uint8Array }> {
  if (bytes.length === 0) throw refusal("UPLOAD_EMPTY", undefined, "file");
  if (kind === "image") {
    const stem = filename.replace(/\.\w{1,5}$/, "").slice(0, 196);
    return { name: `${stem.toWellFormed()}.png`, bytes: await decodeInTurn(() => reencodeImage(bytes)) };
  }
  if (kind === "scan") {
    const mediaType = mediaTypeOf(bytes);
    if (mediaType === "application/pdf") await readInThread("pdf", bytes);
    else if (mediaType.startsWith("image/")) await decodeInTurn(() => checkImage(bytes));
    else throw refusal("NOT_A_SCAN", undefined, "file");
  }
  return { name: filename, bytes };
}

export const uploadOwnersOf = ({ id, organisationId }: Actor): FileOwner[] => [
  { kind: "upload", id: organisationId },
  { kind: "uploader", id },
];

/** Keeps a file for the caller's organisation to use. Only the caller sees it until it is linked to a record. */
export async function storeFile(
  caller: Caller,
  input: z.input<typeof uploadSchema> & { bytes: Uint8Array },
): Promise<StoredFile> {
  requireRole(caller.actor, ...PARTIES);
  const { name, bytes } = await accept(parse(uploadSchema, input), input.bytes);
  return write(caller, [], async (w) => ({ ...(await keepFile(w, bytes, ...uploadOwnersOf(w.actor))), name }));
}
