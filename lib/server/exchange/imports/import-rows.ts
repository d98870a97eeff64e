import type { z } from "zod";
import { optionalText } from "@/lib/domain/platform/text";
import { addInstructions } from "@/lib/server/instructions/lifecycle/add-instructions";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { asInstruction, type ExaminedRow, examineRows, keysOf, readRows, rowsSchema } from "./examine-rows";
import { loadOwnFunds } from "./own-funds";

export const importSchema = rowsSchema.extend({ filename: optionalText(255).optional() });

export type ImportedRow = Omit<ExaminedRow, "draft"> & { created?: true };

const REMEMBER = `
  INSERT INTO "ImportedRow" ("managerId", "key", "instructionId")
  SELECT * FROM jsonb_to_recordset($rows) r("managerId" uuid, "key" text, "instructionId" uuid)
  ON CONFLICT ("managerId", "key") DO UPDATE SET "instructionId" = excluded."instructionId"`;

/** Makes a draft of each row that is sound and is not an instruction already. */
export async function importRows(
  caller: Caller,
  { filename, rows }: z.output<typeof importSchema>,
): Promise<ImportedRow[]> {
  const managerId = caller.actor.organisationId;
  const read = readRows(rows, await loadOwnFunds(caller.actor));
  const fundIds = new Set(read.flatMap(({ draft }) => draft?.fundId ?? []));

  // The organisation's lock too: a row whose fund was corrected is still the same row.
  return write(caller, [...fundIds, managerId], async (w) => {
    const examined = await examineRows(w, managerId, structuredClone(read));
    const items = examined.flatMap(({ draft, line }) =>
      draft ? { ...draft, origin: "import" as const, source: { filename: filename ?? null, line } } : [],
    );
    const added = (items.length > 0 ? await addInstructions(w, items) : []).values();
    return examined.map(({ draft, ...row }): ImportedRow => {
      const view = draft && added.next().value;
      if (!view) return row;
      for (const key of keysOf(row)) w.stage(REMEMBER, { managerId, key, instructionId: view.id });
      return { ...row, created: true, ...asInstruction(view) };
    });
  });
}
