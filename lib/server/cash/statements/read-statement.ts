import type { Currency } from "@/lib/domain/platform/money/currency";
import { looksLikeMessage } from "@/lib/formats/iso20022/decode";
import { STATEMENT_COLUMNS } from "@/lib/formats/statements/statement-columns";
import { type ReadStatement, statedCurrency, statementOfTable } from "@/lib/formats/statements/statement-of-table";
import { readStatementRow, type StatementRow } from "@/lib/formats/statements/statement-row";
import { readUpload, type Upload, type UploadedTable } from "@/lib/server/platform/files/read-upload";

/**
 * Reads a file in any form that a bank gives one account's statement. `usual` is the currency if it names none, and
 * `number` picks the account from a camt.053 of several.
 */
export async function readStatement(
  upload: Upload,
  usual: Currency,
  number?: string,
): Promise<ReadStatement & { layout?: UploadedTable<unknown>["layout"] }> {
  if (looksLikeMessage(upload.bytes)) {
    const { statementOfCamt } = await import("@/lib/formats/iso20022/statement-of-camt");
    return statementOfCamt(upload.bytes, number ? { number, currency: usual } : undefined);
  }
  const readIn = (currency: Currency): Promise<UploadedTable<StatementRow>> =>
    readUpload(upload, STATEMENT_COLUMNS, (row) => readStatementRow(row, currency));
  const first = await readIn(usual);
  const currency = statedCurrency(first.layout) ?? usual;
  const table = currency === usual ? first : await readIn(currency);
  return { ...statementOfTable(table, currency), layout: table.layout };
}
