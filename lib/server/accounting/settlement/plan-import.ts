import {
  type Amounts,
  dataDueAt,
  type RegistrarRow,
  requireTradeDate,
  type SettleDates,
  settleDatesOf,
} from "@/lib/domain/accounting/settlement/figures";
import { type Movement, movementsOf } from "@/lib/domain/accounting/settlement/netting";
import type { Actor } from "@/lib/domain/platform/actor";
import { attempt, type FieldProblem, invalid, refusal } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
import { pace } from "@/lib/formats/pace";
import type { RegistrarFigures } from "@/lib/server/generated/prisma/client";
import { visibleFunds } from "@/lib/server/platform/access/funds";
import type { Reader } from "@/lib/server/platform/reader";
import { type FundRules, loadFundRules } from "./fund-rules";
import { nameOfDay, type Posting } from "./post-lines";

export const MAX_REGISTRAR_ROWS = 2000;

export interface PlannedRow extends RegistrarRow {
  fund: FundRules;
  change: "new" | "revised" | "unchanged";
  revision: number;
  earlier: Amounts | null;
  settleDates: SettleDates;
  dueAt: Date;
  movements: Movement[];
}

export type RowProblem = FieldProblem & { index: number };

function planRow(row: RegistrarRow, fund: FundRules, last: RegistrarFigures | undefined, now: Date): PlannedRow {
  const { currency, tradeDate } = row;
  if (!fund.currencies.includes(currency)) throw refusal("NO_ACCOUNT", { currency }, "currency");
  if (!last) requireTradeDate(fund, tradeDate, { opened: fund.opened, today: beijingDate(now) });
  const earlier = last?.amounts ?? null;
  const settleDates = last?.settleDates ?? settleDatesOf(fund, tradeDate);
  const movements = movementsOf(row, earlier, settleDates);
  const change = !last ? "new" : movements.length > 0 ? "revised" : "unchanged";
  const dueAt = last?.dueAt ?? dataDueAt(fund, tradeDate);
  return { ...row, fund, change, revision: (last?.revision ?? 0) + 1, earlier, settleDates, dueAt, movements };
}

/** Compares rows with what is already held. It stores nothing. */
export async function planImport(
  reader: Reader,
  actor: Actor,
  rows: RegistrarRow[],
): Promise<{ planned: PlannedRow[]; problems: RowProblem[] }> {
  const code = { in: [...new Set(rows.map(({ fundCode }) => fundCode))] };
  const funds = await loadFundRules(reader, { code, AND: visibleFunds(actor) });
  const byCode = new Map(funds.map((fund) => [fund.code, fund]));
  const held = await reader.tx.registrarFigures.findMany({
    where: {
      fundId: { in: funds.map(({ id }) => id) },
      tradeDate: { in: [...new Set(rows.map((row) => row.tradeDate))] },
    },
    orderBy: { revision: "asc" },
  });
  const latest = new Map(held.map((row) => [nameOfDay(row.fundId, row.currency, row.tradeDate), row]));

  const seen = new Set<string>();
  const planned: PlannedRow[] = [];
  const problems: RowProblem[] = [];
  const turn = pace();
  for (const [index, row] of rows.entries()) {
    await turn();
    const outcome = attempt(() => {
      const { fundCode, currency, tradeDate } = row;
      const fund = byCode.get(fundCode);
      if (!fund) throw refusal("REGISTRAR_FUND_UNKNOWN", { fundCode }, "fundCode");
      const name = nameOfDay(fund.id, currency, tradeDate);
      if (seen.has(name)) throw refusal("TRADE_DATE_REPEATED", { fundCode, date: tradeDate }, "tradeDate");
      seen.add(name);
      return planRow(row, fund, latest.get(name), reader.now);
    });
    if (outcome.ok) {
      planned.push(outcome.value);
      continue;
    }
    const { code, details } = outcome.refusal;
    problems.push({ index, field: details.fields?.[0]?.field ?? "tradeDate", code, params: details.params });
  }
  return { planned, problems };
}

/** As `planImport`, but any problem refuses them all. */
export async function planAll(reader: Reader, actor: Actor, rows: RegistrarRow[]): Promise<PlannedRow[]> {
  const { planned, problems } = await planImport(reader, actor, rows);
  if (problems.length === 0) return planned;
  throw invalid(...problems.map(({ index, field, ...problem }) => ({ ...problem, field: `rows.${index}.${field}` })));
}

export const postingsOf = ({ fund, currency, settleDates, movements }: PlannedRow, sourceId: string): Posting[] =>
  [...new Set(Object.values(settleDates))].map((date) => ({
    fund,
    currency,
    date,
    lines: movements
      .filter(({ settleDate }) => settleDate === date)
      .map(({ figure, amount }) => ({ figure, amount, sourceId })),
  }));
