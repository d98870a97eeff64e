import { areSigned } from "@/lib/domain/cash/statements/directions";
import type { Currency } from "@/lib/domain/platform/money/currency";
import { type Table, type TableError, textOf } from "@/lib/formats/tables";
import { isPlaceholder } from "@/lib/formats/tables/cells";
import type { Header } from "@/lib/formats/tables/find-header";
import type { Corrections } from "@/lib/formats/tables/read-table";
import { type Stated, statedAt } from "@/lib/formats/tables/stated";
import { readStatementRows } from "./read-statement-table";
import { STATEMENT_LABELS, statedAs } from "./stated-around";
import { accountOf, type StatementRow } from "./statement-row";

type Rows = Table<StatementRow>;

/** One account's share of a table. */
interface Share {
  line: number;
  /** Its rows, read in this currency where they name none. */
  tableIn(currency: Currency): Promise<Rows>;
}

export interface SplitTable {
  whole: Rows;
  shares: Share[];
  /** What is wrong with it as a whole, so that no account's rows can be trusted. */
  errors: TableError[];
  /** What it states of all its accounts together, such as their total. */
  statedOfAll: Stated[];
}

/** The 账号 above each block of rows. Beneath the first, it may stand anywhere in a line that is not a row. */
function blockHeads({ sheet }: Header, { stated, layout }: Rows): Stated[] {
  const skipped = new Set(layout.skipped);
  const among = sheet.rows.flatMap(({ line }, index) =>
    skipped.has(line) ? statedAt(sheet.rows, index, STATEMENT_LABELS).stated : [],
  );
  const named = (some: Stated[]): Stated[] => statedAs(some, "account").filter(({ cell }) => accountOf(cell, true));
  const above = named(stated).filter(({ line }) => line < layout.line);
  return [...above.slice(-1), ...named(among)];
}

/** By line. All that stands above the headings is the first block's. */
function ownersByBlock({ sheet, line: start }: Header, heads: Stated[]): Map<number, string | null> {
  const begun = new Map(heads.map(({ line, cell }) => [line, accountOf(cell, true)]));
  let owner = accountOf(heads.find(({ line }) => line < start)?.cell, true);
  return new Map(sheet.rows.map(({ line }) => [line, (owner = begun.get(line) ?? owner)]));
}

/** Tells a table's accounts apart: by a column, or else by the 账号 above each block of rows. */
export async function splitTable(header: Header, corrections: Corrections): Promise<SplitTable> {
  const inColumn = new Map<number, string | null>();
  // One that a spreadsheet has rounded cannot be read, and is another account all the same.
  const written = new Set<string>();
  const whole = await readStatementRows(header, "CNY", corrections, (row) => {
    const [cell, account] = [row.cell("account"), accountOf(row.cell("account"), true)];
    inColumn.set(row.line, account);
    if (cell && !isPlaceholder(cell)) written.add(account ?? textOf(cell));
  });
  const tables = new Map<Currency, Promise<Rows>>([["CNY", Promise.resolve(whole)]]);
  function wholeIn(currency: Currency): Promise<Rows> {
    const table = tables.get(currency) ?? readStatementRows(header, currency, corrections);
    tables.set(currency, table);
    return table;
  }

  const byColumn = written.size > 1;
  const heads = byColumn ? [] : blockHeads(header, whole);
  const owners = byColumn ? inColumn : ownersByBlock(header, heads);
  const ownerOf = (line: number): string | null => owners.get(line) ?? null;
  const firstLines = new Map<string | null, number>();
  for (const line of [...heads.map((head) => head.line), ...inColumn.keys()])
    if (!firstLines.has(ownerOf(line))) firstLines.set(ownerOf(line), line);
  const currenciesOf = (owner: string | null): Currency[] => [
    ...new Set(whole.rows.flatMap(({ line, currency }) => (ownerOf(line) === owner ? currency : []))),
  ];
  if (!byColumn && firstLines.size <= 1 && new Set(whole.rows.map(({ currency }) => currency)).size <= 1)
    return { whole, shares: [{ line: whole.layout.line, tableIn: wholeIn }], errors: [], statedOfAll: [] };

  const isOfRow = ({ line, code }: TableError): boolean => inColumn.has(line) && !code.startsWith("TOTAL");
  const stray = byColumn || firstLines.size > 1 ? firstLines.get(null) : undefined;
  const errors = whole.errors.filter((error) => !isOfRow(error));
  if (stray) errors.push({ line: stray, column: "", code: "STATEMENT_ROW_WITHOUT_ACCOUNT" });
  // One account's minus shows how the bank writes them all.
  const hasPlus = areSigned(whole.rows.map((row) => ({ ...row, date: row.date ?? "" })));

  function shareOf(table: Rows, owner: string | null, only?: Currency): Rows {
    const isOwn = ({ line }: { line: number }): boolean => ownerOf(line) === owner;
    const rows = table.rows.filter((row) => isOwn(row) && row.currency === (only ?? row.currency));
    const stated = byColumn
      ? statedAs(table.stated, "currency")
      : [...heads, ...table.stated].filter((each) => isOwn(each) && (!only || each.name === "account"));
    return {
      ...{ ...table, stated, notes: [], errors: table.errors.filter((error) => isOfRow(error) && isOwn(error)) },
      rows: rows.map((row) => ({ ...row, account: row.account ?? owner, hasPlus: row.hasPlus || hasPlus })),
      ...(byColumn && owner && { stated: [{ name: "account", label: "", line: 0, at: 0, cell: owner }, ...stated] }),
    };
  }

  const shares = [...firstLines].flatMap(([owner, line]) => {
    const currencies = currenciesOf(owner);
    return (currencies.length > 1 ? currencies : [undefined]).map((only): Share => ({
      line,
      tableIn: async (currency) => shareOf(await wholeIn(currency), owner, only),
    }));
  });
  const statedOfAll = byColumn ? whole.stated.filter(({ name }) => name !== "opening" && name !== "closing") : [];
  return { whole, shares: errors.length > 0 ? [] : shares, errors, statedOfAll };
}
