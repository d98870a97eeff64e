import { problemWithDay } from "@/lib/domain/accounting/valuation/days";
import {
  classesOf,
  type Figures,
  figuresOf,
  problemsWithLine,
  type ValuationRow,
} from "@/lib/domain/accounting/valuation/figures";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import type { Actor } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import { type FieldProblem, invalid } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
import { pace } from "@/lib/formats/pace";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import { visibleFunds } from "@/lib/server/platform/access/funds";
import type { Reader } from "@/lib/server/platform/reader";
import type { Day } from "./stored-valuations";

export interface VettedDay extends Day {
  fundCode: string;
  opened: string;
  termsId: string;
  terms: Terms;
  figures: Figures;
}

export type RowProblem = FieldProblem & { index: number };

const MAX_PROBLEMS = 100;

/** Refuses a request's `items`, naming each row's fault. */
export function requireNoProblems(problems: RowProblem[]): void {
  const named = problems
    .slice(0, MAX_PROBLEMS)
    .map(({ index, field, ...problem }) => ({ ...problem, field: `items.${index}.${field}` }));
  if (named.length > 0) throw invalid(...named);
}

/** Gathers rows into whole days, and names every row that is wrong. Someone else's fund reads as unknown. */
export async function vetValuations(
  reader: Reader,
  actor: Actor,
  rows: ValuationRow[],
): Promise<{ days: VettedDay[]; problems: RowProblem[] }> {
  const where = {
    code: { in: [...new Set(rows.map(({ fundCode }) => fundCode))] },
    status: "open" as const,
    closedOn: null,
    AND: visibleFunds(actor),
  };
  const found = await reader.tx.fund.findMany({
    where,
    select: { id: true, code: true, termsId: true, openedAt: true },
  });
  const funds = new Map(found.map((fund) => [fund.code, fund]));
  const [calendar, today] = [await calendarOf(reader), beijingDate(reader.now)];
  const days: VettedDay[] = [];
  const problems: RowProblem[] = [];
  const numbered = rows.map((row, index) => ({ ...row, index }));
  const turn = pace();
  for (const lines of groupBy(numbered, ({ fundCode, date }) => date + fundCode).values()) {
    await turn();
    const [first] = lines;
    if (!first) continue;
    const { fundCode, date, index } = first;
    const fund = funds.get(fundCode);
    if (!fund?.termsId || !fund.openedAt) {
      problems.push({ index, field: "fundCode", code: "VALUATION_FUND_UNKNOWN", params: { fundCode } });
      continue;
    }
    const terms = await termsOf(reader.tx, fund.termsId);
    const opened = beijingDate(fund.openedAt);
    const ofDay = problemWithDay(calendar, terms.timing.calendar, date, { opened, today });
    const ofLines = lines.flatMap((line) =>
      problemsWithLine(line, terms).map((problem) => ({ ...problem, index: line.index })),
    );
    problems.push(...(ofDay ? [{ ...ofDay, index, field: "date" }] : []), ...ofLines);
    for (const shareClass of classesOf(terms)) {
      const [given, repeat] = lines.filter((line) => line.shareClass === shareClass);
      if (repeat) problems.push({ index: repeat.index, field: "date", code: "VALUATION_REPEATED" });
      if (!given && ofLines.length === 0)
        problems.push({ index, field: "shareClass", code: "VALUATION_CLASS_MISSING", params: { shareClass } });
    }
    days.push({
      fundId: fund.id,
      fundCode,
      date,
      opened,
      termsId: fund.termsId,
      terms,
      figures: figuresOf(lines, terms),
    });
  }
  return { days, problems: problems.sort((a, b) => a.index - b.index) };
}
