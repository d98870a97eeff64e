import { sha256Hex } from "@/lib/domain/platform/log/sha256";
import { mediaTypeOf } from "@/lib/formats/file-type";
import type { Write } from "@/lib/server/platform/write";
import { type FileOwner, recordLinks } from "./link-files";

export interface KeptFile {
  sha256: string;
  size: number;
  mediaType: string;
}

/** Keeps bytes for good, once however often they come. Without an owner, nobody can fetch them by their hash. */
export async function keepFile({ tx, now }: Write, bytes: Uint8Array, ...owners: FileOwner[]): Promise<KeptFile> {
  const file = { sha256: sha256Hex(bytes), size: bytes.length, mediaType: mediaTypeOf(bytes) };
  await tx.file.createMany({ data: { ...file, bytes: new Uint8Array(bytes), createdAt: now }, skipDuplicates: true });
  await recordLinks({ tx }, [file.sha256], ...owners);
  return file;
}
