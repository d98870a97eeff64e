import { z } from "zod";
import { fileResponse } from "@/lib/api/file-response";
import { type Route, route } from "@/lib/api/route";
import { PARTIES } from "@/lib/domain/platform/actor";
import { sha256Text } from "@/lib/domain/platform/text";
import { findFile, requireVisibleFile } from "@/lib/server/platform/files/find-file";
import { storeFile, uploadSchema } from "@/lib/server/platform/files/store-file";
import { storedZipSchema, storeZip } from "@/lib/server/platform/files/store-zip";

export const fileRoutes: Route[] = [
  route("POST /files", {
    summary: "Upload an attachment, the image of a seal or signature, or a scan",
    roles: PARTIES,
    upload: true,
    query: uploadSchema,
    status: 201,
    response: z.object({ sha256: sha256Text, name: z.string(), size: z.int(), mediaType: z.string() }),
    handle: ({ caller, upload }) => storeFile(caller, upload),
  }),
  route("POST /files/zip", {
    summary: "Upload a zip, and keep each file in it as an attachment",
    roles: PARTIES,
    upload: true,
    status: 201,
    response: storedZipSchema,
    handle: ({ caller, upload }) => storeZip(caller, upload.bytes),
  }),
  route("GET /files/{sha256}", {
    summary: "Fetch a file that belongs to a record which you may see",
    roles: "anyone",
    query: z.object({ name: z.string().optional() }),
    locate: (actor, { sha256 }) => requireVisibleFile(actor, sha256),
    handle: async ({ actor, params, query }) =>
      fileResponse(await findFile(actor, params.sha256), query.name || params.sha256),
  }),
];
