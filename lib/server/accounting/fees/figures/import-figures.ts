import { type FigureRow, figureRowSchema, figureStatusOf } from "@/lib/domain/accounting/fees/month-figures";
import { FEE_TYPES, type FeeType } from "@/lib/domain/platform/instruction-types";
import { yuan } from "@/lib/domain/platform/money/money";
import { refusal } from "@/lib/domain/platform/refusal";
import {
  amountIn,
  choiceOf,
  codeOf,
  readCurrency,
  readMonth,
  type TableColumn,
  type TableRow,
} from "@/lib/formats/tables";
import { VALUERS } from "@/lib/server/accounting/valuation/enter-valuations";
import { FUND_CODE_COLUMN } from "@/lib/server/accounting/valuation/import-valuations";
import { requireSide } from "@/lib/server/platform/access/party-side";
import type { ImportKind } from "@/lib/server/platform/files/import-kind";
import { readUpload } from "@/lib/server/platform/files/read-upload";
import { plainReader } from "@/lib/server/platform/reader";
import { MAX_FIGURES } from "./enter-figures";
import { vetFigures } from "./vet-figures";

type Key = "fundCode" | "month" | "type" | "accrued" | "currency" | FeeType;

const FEE_NAMES: Record<FeeType, [string, ...string[]]> = {
  MANAGEMENT_FEE: ["管理费", "基金管理费", "管理人报酬", "应付管理人报酬", "应付管理费", "Management fee"],
  CUSTODY_FEE: ["托管费", "基金托管费", "应付托管费", "Custody fee"],
  SALES_FEE: ["销售服务费", "应付销售服务费", "Sales service fee"],
};

/** A file has a row for each fee, or a column for each. */
const COLUMNS: TableColumn<Key>[] = [
  FUND_CODE_COLUMN,
  {
    key: "month",
    names: ["计费月份", "费用月份", "所属月份", "计提月份"],
    looseNames: ["月份", "期间"],
    required: true,
  },
  { key: "type", names: ["业务类型", "费用类型", "费用名称", "Fee type"], looseNames: ["费用", "类型", "Fee"] },
  { key: "accrued", names: ["本月计提", "计提金额"], looseNames: ["金额", "费用金额", "Amount"], amount: "summed" },
  ...FEE_TYPES.map((key) => ({ key, names: FEE_NAMES[key], amount: "summed" as const })),
  { key: "currency", names: ["币种"] },
];

const readFigure = amountIn("CNY", { allowZero: true });
const readType = choiceOf(FEE_NAMES);

/** `key` is the column that holds the figure. */
type ReadFigure = { row: FigureRow; source: TableRow<Key>; key: Key };

function readRow(source: TableRow<Key>): ReadFigure[] | undefined {
  const [fundCode, month] = [source.required("fundCode", codeOf(6)), source.required("month", readMonth)];
  if ((source.optional("currency", readCurrency) ?? "CNY") !== "CNY") source.refuse("currency", "FEE_ONLY_YUAN");
  const ownColumns = FEE_TYPES.filter((type) => source.heading(type));
  // Beside a column for each fee, an amount with no type is their total.
  const cells =
    ownColumns.length > 0 && !source.cell("type")
      ? ownColumns.map((key) => ({ key, type: key, minor: source.optional(key, readFigure) }))
      : [
          {
            key: "accrued" as const,
            type: source.required("type", readType),
            minor: source.required("accrued", readFigure),
          },
        ];
  if (source.refusals > 0) return undefined;
  const given = cells.flatMap(({ minor, ...cell }) => (minor === undefined ? [] : { ...cell, accrued: yuan(minor) }));
  if (given.length === 0) source.refuse(ownColumns[0] ?? "accrued", "REQUIRED");
  const read = given.flatMap(({ key, type, accrued }) => {
    const { data: row, error } = figureRowSchema.safeParse({ fundCode, month, type, accrued });
    for (const { path } of error?.issues ?? []) source.refuse(path[0] as Key, "MALFORMED");
    return row ? { row, source, key } : [];
  });
  return source.refusals > 0 ? undefined : read;
}

/** A row as the preview gives it: with this side's earlier figure, and whether changing that takes a reason. */
export type PreviewedFigure = FigureRow & { was: string | null; isCompared: boolean };

/** Its `rows` are the `items` of POST /fees/figures. */
export const figureImport: ImportKind = {
  name: "fees",
  roles: VALUERS,
  columns: COLUMNS,
  async preview(actor, upload) {
    const { rows, errors, notes, layout } = await readUpload(upload, COLUMNS, readRow);
    const has = (key: Key): boolean => layout.mapping.includes(key);
    if (has("fundCode") && has("month") && !FEE_TYPES.some(has) && !(has("type") && has("accrued")))
      return { layout, notes, rows: [], errors: [{ line: layout.line, column: "", code: "FIGURE_COLUMN_OF_FEE" }] };
    const read = rows.flat();
    if (read.length > MAX_FIGURES) throw refusal("FEE_FIGURES_TOO_MANY", { max: MAX_FIGURES });
    const { figures, problems } = await vetFigures(
      await plainReader(actor),
      actor,
      read.map(({ row }) => row),
    );
    // A wrong fund or month is said once for its line, however many fees the line has.
    const found = new Map(
      problems.flatMap(({ index, field, code, params }) => {
        const { source, key: own } = read[index] as ReadFigure;
        const key = field === "accrued" ? own : (field as Key);
        return [
          [
            `${source.line} ${key}`,
            { line: source.line, column: source.heading(key)?.text ?? key, field: key, code, params },
          ],
        ];
      }),
    );
    const side = requireSide(actor);
    const previewed = figures.map(({ fundCode, month, type, accrued, before }): PreviewedFigure => {
      const own = before[side];
      return {
        fundCode,
        month,
        type,
        accrued,
        was: own && yuan(BigInt(own)),
        isCompared: figureStatusOf(before) !== "awaiting",
      };
    });
    return { layout, notes, rows: previewed, errors: [...errors, ...found.values()].sort((a, b) => a.line - b.line) };
  },
};
