import { z } from "zod";
import { IMPORT_FIELDS } from "@/lib/domain/exchange/import-row";
import type { Actor } from "@/lib/domain/platform/actor";
import { sha256Hex } from "@/lib/domain/platform/log/sha256";
import { nameKey } from "@/lib/formats/tables/columns";
import type { Mapping } from "@/lib/formats/tables/map-columns";
import { MAX_COLUMNS } from "@/lib/formats/tables/sheet";
import type { Caller } from "@/lib/server/platform/caller";
import { db } from "@/lib/server/platform/runtime";
import { write } from "@/lib/server/platform/write";

export const mappingSchema = z.object({
  headings: z.array(z.string().max(200)).min(1).max(MAX_COLUMNS),
  mapping: z.array(z.enum(IMPORT_FIELDS).nullable()).max(MAX_COLUMNS),
});

/** A mapping holds for these headings in this order and no others: 账号 may be the payer's in another layout. */
function layoutOf(headings: string[]): string {
  const names = headings.map(nameKey);
  return sha256Hex(names.slice(0, names.findLastIndex(Boolean) + 1).join());
}

export async function recallMapping({ organisationId }: Actor, headings: string[]): Promise<Mapping | undefined> {
  const where = { organisationId_layout: { organisationId, layout: layoutOf(headings) } };
  const kept = await db().importMapping.findUnique({ where });
  return kept?.fields.map((field) => field || null);
}

/** Keeps a corrected mapping for all the organisation's makers. */
export function rememberMapping(
  caller: Caller,
  { headings, mapping }: z.output<typeof mappingSchema>,
): Promise<object> {
  const id = { organisationId: caller.actor.organisationId, layout: layoutOf(headings) };
  const fields = mapping.map((field) => field ?? "");
  return write(caller, [id.organisationId], async (w) => {
    await w.tx.importMapping.upsert({
      where: { organisationId_layout: id },
      create: { ...id, fields },
      update: { fields },
    });
    const body = { headings, mapping };
    w.record({ log: id.organisationId, kind: "import.mapping", audience: "organisation", subjectId: id.layout, body });
    return {};
  });
}
