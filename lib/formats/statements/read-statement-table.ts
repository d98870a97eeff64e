import type { Currency } from "@/lib/domain/platform/money/currency";
import type { TableRow } from "@/lib/formats/tables";
import type { Header } from "@/lib/formats/tables/find-header";
import { openTable } from "@/lib/formats/tables/open-table";
import { type Corrections, readTable, type Table } from "@/lib/formats/tables/read-table";
import { suggestStatementMapping } from "./find-by-values";
import { currencyStated, STATEMENT_LABELS, statedAs } from "./stated-around";
import { STATEMENT_COLUMNS, type StatementColumn } from "./statement-columns";
import { statementOfTable } from "./statement-of-table";
import type { ReadStatement, StatementOptions } from "./statement-reading";
import { readStatementRow, type StatementRow } from "./statement-row";

/** The rows under a header, in this currency where they name none. `onRow` also sees those that have a fault. */
export function readStatementRows(
  header: Header,
  currency: Currency,
  options: Corrections,
  onRow?: (row: TableRow<StatementColumn>) => void,
): Promise<Table<StatementRow>> {
  function readRow(row: TableRow<StatementColumn>): StatementRow | undefined {
    onRow?.(row);
    return readStatementRow(row, currency);
  }
  return readTable(header, STATEMENT_COLUMNS, readRow, {
    ...options,
    // A filter hides lines that the bank booked all the same.
    hidden: "read",
    labels: STATEMENT_LABELS,
    suggest: () => suggestStatementMapping(header),
  });
}

/** A statement in any form of table. */
export async function readStatementTable(bytes: Uint8Array, options: StatementOptions): Promise<ReadStatement> {
  const { header, sheets } = await openTable(bytes, STATEMENT_COLUMNS, options.sheet);
  const first = await readStatementRows(header, options.usual, options);
  const usual = statedAs(first.stated, "currency").map(currencyStated).find(Boolean) ?? options.usual;
  const table = usual === options.usual ? first : await readStatementRows(header, usual, options);
  return { ...statementOfTable(table, { ...options, usual }), layout: { ...table.layout, sheets } };
}
