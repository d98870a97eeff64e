import { createHash } from "node:crypto";
import { z } from "zod";
import { parse } from "@/lib/domain/platform/parse";
import { refusal } from "@/lib/domain/platform/refusal";
import { text } from "@/lib/domain/platform/text";
import { mediaTypeOf } from "@/lib/formats/file-type";
import { checkImage, reencodeImage } from "@/lib/formats/image";
import { checkPdf } from "@/lib/formats/pdf-soundness";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";

export const uploadSchema = z.object({
  filename: text(200),
  kind: z.enum(["attachment", "image", "scan"]).default("attachment"),
});

export interface StoredFile {
  sha256: string;
  name: string;
  size: number;
  mediaType: string;
}

type Upload = z.output<typeof uploadSchema>;

/** Attachments and scans are evidence, and are kept byte for byte. A seal or a specimen keeps only its pixels. */
async function accept({ filename, kind }: Upload, bytes: Uint8Array): Promise<{ name: string; bytes: Uint8Array }> {
  if (bytes.length === 0) throw refusal("UPLOAD_EMPTY", undefined, "file");
  if (kind === "image") {
    return {
      name: `${filename
        .replace(/\.\w{1,5}$/, "")
        .slice(0, 196)
        .toWellFormed()}.png`,
      bytes: await reencodeImage(bytes),
    };
  }
  if (kind === "scan") {
    const mediaType = mediaTypeOf(bytes);
    if (mediaType === "application/pdf") await checkPdf(bytes);
    else if (mediaType.startsWith("image/")) await checkImage(bytes);
    else throw refusal("NOT_A_SCAN", undefined, "file");
  }
  return { name: filename, bytes };
}

/** Keeps a file for the caller's organisation to use. Only the caller sees it until it is linked to a record. */
export async function storeFile(
  caller: Caller,
  input: z.input<typeof uploadSchema> & { bytes: Uint8Array },
): Promise<StoredFile> {
  requireRole(caller.actor, "manager", "custodian");
  const { name, bytes } = await accept(
    parse(uploadSchema, { filename: input.filename, kind: input.kind }),
    input.bytes,
  );
  const sha256 = createHash("sha256").update(bytes).digest("hex");
  const file = { sha256, size: bytes.length, mediaType: mediaTypeOf(bytes) };
  return write(caller, [], async ({ tx, now, actor }) => {
    await tx.file.createMany({ data: { ...file, bytes: new Uint8Array(bytes), createdAt: now }, skipDuplicates: true });
    const links = [
      { sha256, ownerKind: "upload", ownerId: actor.organisationId },
      { sha256, ownerKind: "uploader", ownerId: actor.id },
    ];
    await tx.fileLink.createMany({ data: links, skipDuplicates: true });
    return { ...file, name };
  });
}
