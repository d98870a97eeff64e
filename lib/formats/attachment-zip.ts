import { MAX_DROPPED_FILES } from "@/lib/domain/platform/dropped-files";
import { attempt, refusal } from "@/lib/domain/platform/refusal";
import { MAX_UNPACKED_MEGABYTES } from "./tables/sheet";
import { unpackZip, type ZipLimits, type ZipMember } from "./zip/unpack";

export const ATTACHMENT_ZIP_LIMITS: ZipLimits = { files: MAX_DROPPED_FILES, megabytes: MAX_UNPACKED_MEGABYTES };

/** A zip inside it stays shut, as one more file. */
export function readAttachmentZip(bytes: Uint8Array): ZipMember[] {
  const read = attempt(() => unpackZip(bytes, ATTACHMENT_ZIP_LIMITS));
  if (!read.ok) throw read.refusal.code === "TABLE_DAMAGED" ? refusal("ATTACHMENT_ZIP_DAMAGED") : read.refusal;
  if (read.value.length === 0) throw refusal("ATTACHMENT_ZIP_EMPTY");
  return read.value;
}
