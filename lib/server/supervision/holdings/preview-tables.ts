import type { Actor } from "@/lib/domain/platform/actor";
import { fileNameOf } from "@/lib/domain/platform/dropped-files";
import { type FundMatch, fundMatcher } from "@/lib/domain/supervision/holdings/match-fund";
import { holdingsToEnter, type TableRead } from "@/lib/domain/supervision/holdings/table-read";
import type { TableError } from "@/lib/formats/tables";
import { listRunningFunds } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import type { ImportKind } from "@/lib/server/platform/files/import-kind";
import { readInThread } from "@/lib/server/platform/files/reading/read-file";
import { plainReader } from "@/lib/server/platform/reader";
import { tableContent } from "./enter-holdings";
import { BOOKKEEPERS, versionsOf } from "./store-versions";
import { vetDays } from "./vet-days";

export interface PreviewedTable extends TableRead, FundMatch {
  fileName: string;
  sheet: string;
  /** The version that it would be in the matched fund, and whether that is a new one. */
  version?: number;
  changed?: boolean;
}

/** `table` is a place in the preview's `tables`. */
type OfTable = TableError & { table: number };

/** Says of each matched table what importing it would do, and gives a note for each day that would be refused. */
async function foresee(actor: Actor, tables: PreviewedTable[]): Promise<OfTable[]> {
  const items = tables.flatMap((table, at) => {
    const { fundCode, date, totalAssets, liabilities, netAssets } = table;
    if (!fundCode || !date || !totalAssets || !liabilities || !netAssets) return [];
    return { at, fundCode, date, totalAssets, liabilities, netAssets, holdings: holdingsToEnter(table, fundCode) };
  });
  const reader = await plainReader(actor);
  const { days, problems } = await vetDays(reader, actor, items);
  for (const { at, version, changed } of await versionsOf(
    reader,
    "HoldingsTable",
    requireSide(actor),
    days,
    tableContent,
  ))
    Object.assign(tables[at] ?? {}, { version, changed });
  return problems.map(({ index, code, params }) => ({
    table: items[index]?.at ?? 0,
    line: 1,
    column: "",
    code,
    params,
  }));
}

/** `tables` has every table in the file. The first is also the answer's own fields, since most files hold one. */
export const valuationTableImport: ImportKind = {
  name: "valuation-table",
  roles: BOOKKEEPERS,
  columns: [],
  async preview(actor, { bytes, filename }) {
    const file = await readInThread("valuationTables", bytes, filename ? fileNameOf(filename) : "");
    const match = fundMatcher(await listRunningFunds(actor));
    const tables = file.tables.map(({ errors: _errors, notes: _notes, ...table }) => ({ ...table, ...match(table) }));
    const gather = (kind: "errors" | "notes"): OfTable[] =>
      file.tables.flatMap(({ fileName, sheet, [kind]: found }, table) => {
        const source = tables.length > 1 && { file: [fileName, sheet].filter(Boolean).join(" › ") };
        return found.map((one) => ({ ...one, ...source, table }));
      });
    const ofDays = await foresee(actor, tables);
    return { ...tables[0], tables, errors: gather("errors"), notes: [...file.notes, ...ofDays, ...gather("notes")] };
  },
};
