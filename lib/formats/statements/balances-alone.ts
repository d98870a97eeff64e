import type { Currency } from "@/lib/domain/platform/money/currency";
import { isDate } from "@/lib/domain/platform/time";
import { toHalfWidth } from "@/lib/domain/platform/typed-text";
import type { Table } from "@/lib/formats/tables";
import { amountStated, statedAs } from "./stated-around";
import { missingColumns } from "./statement-of-table";
import type { StatementRow } from "./statement-row";

const DATE = /(?<!\d)(20\d\d)(?:(\d\d)(\d\d)|[-/.年](\d\d?)[-/.月](\d\d?))(?!\d)/g;
/** The day on which a file was made says nothing of the days that it covers. */
const MADE_ON =
  /(?:(?:打印|导出|生成|制表|下载)(?:日期|时间)?|查询时间|printed|exported|generated)\D{0,6}[\d-/.年月]+/gi;

function lastDayNamed(lines: string[]): string | undefined {
  const dates = [...toHalfWidth(lines.join("\n")).replace(MADE_ON, "").matchAll(DATE)].map(([, ...parts]) =>
    parts.flatMap((part) => part?.padStart(2, "0") ?? []).join("-"),
  );
  return dates.filter(isDate).sort().at(-1);
}

/** A list of accounts, dates and balances. A table with other money in it is a statement whose amounts were not found. */
export function isListOfBalances({ layout, notes, rows }: Table<StatementRow>): boolean {
  const [missing, more] = missingColumns(layout);
  return (
    missing?.code === "STATEMENT_NO_AMOUNTS" &&
    !more &&
    layout.mapping.every((key) => key !== "debit" && key !== "credit") &&
    layout.mapping.includes("balance") &&
    rows.every(({ date, hasDetails }) => date && !hasDetails) &&
    notes.every(({ code }) => code !== "COLUMN_UNREAD")
  );
}

/** The closing balances of a list of balances, unless it gives a day two. */
export function listedBalances({ rows }: Table<StatementRow>): Record<string, bigint> | undefined {
  const closings = Object.fromEntries(rows.flatMap(({ date, balance }) => (balance === null ? [] : [[date, balance]])));
  return rows.every(({ date, balance }) => closings[date ?? ""] === balance) ? closings : undefined;
}

/** Of a statement with no line: its 期末余额, on the last day that its head names. Undefined if it names none. */
export function statedBalance(table: Table<StatementRow>, currency: Currency): Record<string, bigint> | undefined {
  const { stated, layout } = table;
  const closing = statedAs(stated, "closing").at(-1);
  if (!closing) return {};
  const scale = layout.scales[layout.mapping.indexOf("balance")] ?? 0;
  const [date, balance] = [lastDayNamed(layout.preamble), amountStated(closing, currency, scale)];
  return date && balance !== null ? { [date]: balance } : undefined;
}
