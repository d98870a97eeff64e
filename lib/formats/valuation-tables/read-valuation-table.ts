import { fen, yuan } from "@/lib/domain/platform/money/money";
import type { TableRead } from "@/lib/domain/supervision/holdings/table-read";
import type { TableError, TableNote, TableRow } from "@/lib/formats/tables";
import { rowOf } from "@/lib/formats/tables/table-row";
import { leavesOf, type Node, sumOf, treeOf } from "./account-tree";
import { readMoney } from "./figures";
import type { Basis, Frame, Key } from "./find-columns";
import { holdingsOf } from "./holdings-of";
import { codeIn, isBodyRow, isDivided, readAccounts } from "./read-accounts";
import {
  classesShown,
  type FooterRow,
  footerRowOf,
  fundRows,
  givesUnitValue,
  labelOf,
  type Total,
  unitsOf,
  unitValueOf,
} from "./read-footer";
import { dateMentioned, labelledDate, titleOf } from "./read-title";

type Row = TableRow<Key>;

/** A table with any error has no holdings. */
export type TableOutcome = TableRead & { errors: TableError[]; notes: TableNote[] };

const MAX_ERRORS = 200;
const TOTAL_NAMES: Record<Total, string> = { totalAssets: "资产合计", liabilities: "负债合计", netAssets: "资产净值" };

/** The accounts end at the first total. Rows without a code below it are the footer's own. */
function sortRows(rows: Row[]): { body: Row[]; footer: FooterRow[] } {
  const [body, footer]: [Row[], FooterRow[]] = [[], []];
  for (const row of rows) {
    const labelled = footerRowOf(row);
    const isUncoded = codeIn(row) === "" && (footer.length > 0 || /[合小总]计|^其中/.test(labelOf(row)));
    if (labelled) footer.push(labelled);
    else if (isBodyRow(row) && !isUncoded) body.push(row);
  }
  return { body, footer };
}

/** A money fund keeps its books at amortised cost, and its 市值 is only the shadow price. */
function basisOf(rows: Row[], footer: FooterRow[], title: string[]): Basis {
  const [[net], [unitsRow], unit] = [
    fundRows(footer, "netAssets"),
    fundRows(footer, "units"),
    unitValueOf(footer, title),
  ];
  const looksAmortised =
    unit?.key === "cost" ||
    rows.some((row, at) => /偏离|万份|七日年化/.test(labelOf(row)) || isDivided(row, rows[at + 1]));
  if (!looksAmortised || !net?.optional("cost", readMoney)) return "value";
  const units = unitsRow && unitsOf(unitsRow);
  const gives = (basis: Basis): boolean =>
    Boolean(unit && units && givesUnitValue(net.optional(basis, readMoney) ?? 0n, units, unit.text));
  return gives("value") && !gives("cost") ? "value" : "cost";
}

type Stated = Partial<Record<Total, { row: Row; amount: bigint }>>;

function readTotals(footer: FooterRow[], basis: Basis, line: number, errors: TableError[]): Stated {
  const stated: Stated = {};
  for (const [total, name] of Object.entries(TOTAL_NAMES) as [Total, string][]) {
    const [row, ...again] = fundRows(footer, total);
    if (!row) errors.push({ line, column: "", code: "TOTAL_ROW_MISSING", params: { name } });
    const amount = total === "liabilities" ? (row?.optional(basis, readMoney) ?? 0n) : row?.required(basis, readMoney);
    if (!row || amount === undefined) continue;
    if (amount < 0n && total !== "liabilities") row.refuse(basis, "AMOUNT_NEGATIVE");
    stated[total] = { row, amount };
    for (const other of again.filter((one) => one.optional(basis, readMoney) !== amount))
      other.refuse(basis, "ACCOUNT_REPEATED", { line: row.line });
  }
  return stated;
}

/** Accounts 1 and 3, less 2, are net assets. Total assets can be rebuilt only where no account may be on either side. */
function checkTotals(
  { totalAssets, liabilities, netAssets }: Stated,
  roots: Node[],
  leaves: Node[],
  basis: Basis,
): void {
  if (!totalAssets || !liabilities || !netAssets) return;
  const sumOfClass = (digit: string): bigint => sumOf(roots.filter(({ levels }) => levels[0]?.startsWith(digit)));
  const check = ({ row, amount }: typeof netAssets, code: string, sum: bigint): void => {
    if (sum !== amount && row.refusals === 0) row.refuse(basis, code, { stated: yuan(amount), sum: yuan(sum) });
  };
  check(netAssets, "NET_ASSETS_DIFFER", totalAssets.amount - liabilities.amount);
  check(netAssets, "ACCOUNTS_DIFFER", sumOfClass("1") + sumOfClass("3") - sumOfClass("2"));
  if (!leaves.some(({ levels, value }) => value < 0n || levels[0]?.startsWith("3")))
    check(totalAssets, "ACCOUNTS_DIFFER", sumOfClass("1"));
}

function readDay({ above, line }: Frame, names: string[], { errors, notes, title }: TableOutcome): string | null {
  const labelled = labelledDate(above);
  if (labelled) {
    const { date } = labelled;
    if (!date.ok) errors.push({ line: labelled.line, column: "", code: date.code, params: date.params });
    return date.ok ? date.value : null;
  }
  const date = dateMentioned(title) ?? dateMentioned(names);
  if (date) notes.push({ line, column: "", code: "DATE_UNLABELLED", params: { date } });
  else errors.push({ line, column: "", code: "DATE_MISSING" });
  return date ?? null;
}

/** The units and share classes serve only the check of net assets, so a doubt about them refuses nothing. */
function readUnits(footer: FooterRow[], basis: Basis, net: Stated["netAssets"], table: TableOutcome): void {
  const [unitsRow] = fundRows(footer, "units");
  const units = unitsRow && unitsOf(unitsRow);
  table.units = units === undefined ? null : yuan(units);
  const unitValue = unitValueOf(footer, table.title)?.text;
  const [whole, fraction = ""] = unitValue?.split(".") ?? [];
  table.unitValue = whole ? `${whole}.${fraction.padEnd(4, "0")}` : null;
  table.classes = classesShown(footer, basis);
  if (!net) return;
  const note = (code: string, params: TableNote["params"]): number =>
    table.notes.push({ line: net.row.line, column: "", code, params });
  const figures = table.classes.flatMap(({ netAssets }) => (netAssets ? fen(netAssets) : []));
  const sum = figures.reduce((total, one) => total + one, 0n);
  if (figures.length > 0 && sum !== net.amount) {
    note("SHARE_CLASSES_DIFFER", { sum: yuan(sum), stated: yuan(net.amount) });
    table.classes = table.classes.map(({ netAssets: _doubted, ...shown }) => shown);
  }
  if (units && unitValue && table.classes.length < 2 && !givesUnitValue(net.amount, units, unitValue))
    note("UNIT_VALUE_DIFFERS", { stated: unitValue });
}

/** One sheet's 估值表. `names` are the sheet's and the file's, which may give a date that the table lacks. */
export function readValuationTable(frame: Frame, names: string[]): TableOutcome {
  const errors = [...frame.errors];
  const table: TableOutcome = { ...unreadTable(), title: titleOf(frame.above), errors };
  table.date = readDay(frame, names, table);
  if (frame.errors.length > 0) return table;

  const rows = frame.body.map((row) => rowOf(row, frame.placed, errors));
  const { body, footer } = sortRows(rows);
  const basis = basisOf(rows, footer, table.title);
  const stated = readTotals(footer, basis, rows.at(-1)?.line ?? frame.line, errors);
  for (const total of Object.keys(stated) as Total[]) table[total] = yuan(stated[total]?.amount ?? 0n);
  if (basis === "cost") table.notes.push({ line: frame.line, column: "", code: "READ_AT_COST" });
  readUnits(footer, basis, stated.netAssets, table);

  // Accounts from 4 on are equity and income, which net assets already hold.
  const roots = treeOf(readAccounts(body, basis)).filter(({ levels: [account = ""] }) => account < "4");
  // A cell that cannot be read would also put every sum above it out.
  if (body.every(({ refusals }) => refusals === 0)) {
    const leaves = roots.flatMap((root) => leavesOf(root, basis));
    checkTotals(stated, roots, leaves, basis);
    const { holdings, notes } = holdingsOf(leaves);
    table.notes.push(...notes);
    if (errors.length === 0) table.holdings = holdings;
  }
  const distinct = new Map(errors.map((error) => [[error.line, error.column, error.code].join(), error]));
  return { ...table, errors: [...distinct.values()].sort((a, b) => a.line - b.line).slice(0, MAX_ERRORS) };
}

export const unreadTable = (): TableOutcome => ({
  ...{ title: [], date: null, totalAssets: null, liabilities: null, netAssets: null, units: null, unitValue: null },
  ...{ classes: [], holdings: [], errors: [], notes: [] },
});
