import { z } from "zod";
import { PARTIES } from "@/lib/domain/platform/actor";
import { fileNameOf, MAX_FILE_MEGABYTES } from "@/lib/domain/platform/dropped-files";
import { refusal } from "@/lib/domain/platform/refusal";
import { sha256Text } from "@/lib/domain/platform/text";
import { pace } from "@/lib/formats/pace";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { keepFile } from "./keep-file";
import { readInThread } from "./reading/read-file";
import { uploadOwnersOf } from "./store-file";

const path = z.string().describe("Its place in the zip");

export const storedZipSchema = z.object({
  items: z.array(z.object({ path, name: z.string(), sha256: sha256Text, size: z.int(), mediaType: z.string() })),
  skipped: z.array(z.object({ path, because: z.enum(["empty", "tooLarge"]) })),
});
export type StoredZip = z.infer<typeof storedZipSchema>;

/** Keeps each file in a zip as if it had been uploaded by itself as an attachment. The zip is not kept. */
export async function storeZip(caller: Caller, zip: Uint8Array): Promise<StoredZip> {
  requireRole(caller.actor, ...PARTIES);
  if (zip.length === 0) throw refusal("UPLOAD_EMPTY", undefined, "file");
  const members = await readInThread("attachmentZip", zip);
  return write(caller, [], async (w) => {
    const stored: StoredZip = { items: [], skipped: [] };
    const turn = pace();
    for (const { name: path, bytes } of members) {
      await turn();
      if (bytes.length === 0) stored.skipped.push({ path, because: "empty" });
      else if (bytes.length > MAX_FILE_MEGABYTES * 2 ** 20) stored.skipped.push({ path, because: "tooLarge" });
      else
        stored.items.push({ path, name: fileNameOf(path), ...(await keepFile(w, bytes, ...uploadOwnersOf(w.actor))) });
    }
    return stored;
  });
}
