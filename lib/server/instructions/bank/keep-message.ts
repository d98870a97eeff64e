import { createHash } from "node:crypto";
import { mediaTypeOf } from "@/lib/formats/file-type";
import type { Write } from "@/lib/server/platform/write";

/** Keeps a message's bytes for good, and gives their hash. It names many managers' payments, so no manager may see it. */
export async function keepMessage({ tx, now }: Write, bytes: Uint8Array): Promise<string> {
  const sha256 = createHash("sha256").update(bytes).digest("hex");
  const data = {
    sha256,
    size: bytes.length,
    mediaType: mediaTypeOf(bytes),
    bytes: new Uint8Array(bytes),
    createdAt: now,
  };
  await tx.file.createMany({ data, skipDuplicates: true });
  return sha256;
}
