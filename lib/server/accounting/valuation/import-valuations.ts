import { type ValuationRow, valuationRowSchema } from "@/lib/domain/accounting/valuation/figures";
import { FEE_EXCLUSIONS, type FeeExclusion } from "@/lib/domain/agreements/terms/money-terms";
import { yuan } from "@/lib/domain/platform/money/money";
import { refusal } from "@/lib/domain/platform/refusal";
import { amountIn, codeOf, readDate, readText, type TableColumn, type TableRow } from "@/lib/formats/tables";
import type { ImportKind } from "@/lib/server/platform/files/import-kind";
import { readUpload } from "@/lib/server/platform/files/read-upload";
import { plainReader } from "@/lib/server/platform/reader";
import { MAX_VALUATION_ROWS, VALUERS } from "./enter-valuations";
import { vetValuations } from "./vet-valuations";

type Key = "fundCode" | "date" | "shareClass" | "netAssets" | "units" | FeeExclusion;

export const FUND_CODE_COLUMN: TableColumn<"fundCode"> = {
  key: "fundCode",
  names: ["基金代码", "产品代码", "Fund code"],
  looseNames: ["代码", "基金", "Fund"],
  required: true,
};

const COLUMNS: TableColumn<Key>[] = [
  FUND_CODE_COLUMN,
  {
    key: "date",
    names: ["估值日期", "估值日", "净值日期", "Valuation date"],
    looseNames: ["日期", "业务日期"],
    required: true,
  },
  { key: "shareClass", names: ["份额类别", "份额级别"], looseNames: ["类别", "Class"] },
  { key: "netAssets", names: ["资产净值", "基金资产净值", "净资产"], required: true, amount: "summed" },
  {
    key: "units",
    names: ["基金份额", "基金份额总额", "总份额", "实收基金"],
    looseNames: ["份额", "Shares"],
    required: true,
    amount: "summed",
  },
  { key: "manager-funds", names: ["本管理人基金", "所持本管理人管理的基金", "Manager’s funds"], amount: "summed" },
  { key: "custodian-funds", names: ["本托管人基金", "所持本托管人托管的基金", "Custodian’s funds"], amount: "summed" },
  { key: "target-etf", names: ["目标ETF", "所持目标ETF"], amount: "summed" },
];

const readFigure = amountIn("CNY", { allowZero: true });

function readRow(row: TableRow<Key>): (ValuationRow & { source: TableRow<Key> }) | undefined {
  const [fundCode, date] = [row.required("fundCode", codeOf(6)), row.required("date", readDate)];
  const [netAssets, units] = [row.required("netAssets", readFigure), row.required("units", readFigure)];
  const shareClass = row.optional("shareClass", readText);
  const holdings = FEE_EXCLUSIONS.map((kind) => [kind, row.optional(kind, readFigure)] as const);
  if (!fundCode || !date || netAssets === undefined || units === undefined) return undefined;
  const excluded = Object.fromEntries(
    holdings.flatMap(([kind, held]) => (held === undefined ? [] : [[kind, yuan(held)]])),
  );
  const read = valuationRowSchema.safeParse({
    fundCode,
    date,
    shareClass,
    netAssets: yuan(netAssets),
    units: yuan(units),
    excluded,
  });
  for (const { path } of read.error?.issues ?? []) row.refuse(path[0] as Key, "MALFORMED");
  return read.data && { ...read.data, source: row };
}

/** Its `rows` are the `items` of POST /valuations. */
export const valuationImport: ImportKind = {
  name: "valuations",
  roles: VALUERS,
  columns: COLUMNS,
  async preview(actor, upload) {
    const { rows, errors, notes, layout } = await readUpload(upload, COLUMNS, readRow);
    if (rows.length > MAX_VALUATION_ROWS) throw refusal("VALUATION_TOO_MANY", { max: MAX_VALUATION_ROWS });
    const { problems } = await vetValuations(await plainReader(actor), actor, rows);
    const found = problems.flatMap(({ index, field, code, params }) => {
      const key = field.replace("excluded.", "") as Key;
      const source = rows[index]?.source;
      const column = source?.heading(key)?.text ?? COLUMNS.find((one) => one.key === key)?.names[0] ?? key;
      return source ? [{ line: source.line, column, field: key, code, params }] : [];
    });
    return {
      layout,
      notes,
      rows: rows.map(({ source: _source, ...row }) => row),
      errors: [...errors, ...found].sort((a, b) => a.line - b.line),
    };
  },
};
