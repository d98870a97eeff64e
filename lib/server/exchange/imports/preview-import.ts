import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { invalid } from "@/lib/domain/platform/refusal";
import type { TableError } from "@/lib/formats/tables";
import { requireDuty } from "@/lib/server/platform/access/require-role";
import { IMPORT_KINDS } from "./kinds";

export const uploadQuerySchema = z.looseObject({
  filename: z.string().max(255).optional(),
  sheet: z.string().max(100).optional().describe("The sheet to read, where several hold a table"),
  mapping: z
    .string()
    .max(4000)
    .transform((list) => list.split(",").map((key) => key || null))
    .optional()
    .describe("What each of the file's columns is read as, separated by commas; empty for one to leave out"),
});

export const previewQuerySchema = uploadQuerySchema.extend({ kind: z.string().describe("instructions, statement, …") });

export async function previewImport(
  actor: Actor,
  bytes: Uint8Array,
  { kind: name, filename, sheet, mapping, ...query }: z.output<typeof previewQuerySchema>,
): Promise<{ errors: TableError[] }> {
  const kind = Object.hasOwn(IMPORT_KINDS, name) ? IMPORT_KINDS[name] : undefined;
  if (!kind)
    throw invalid({ field: "kind", code: "NOT_ONE_OF", params: { values: Object.keys(IMPORT_KINDS).join(", ") } });
  requireDuty(actor, ...kind.duties);
  return kind.preview(actor, { bytes, filename, sheet, mapping }, query);
}
