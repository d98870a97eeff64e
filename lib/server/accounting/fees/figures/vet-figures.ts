import {
  type FigureRow,
  type MonthFigures,
  NO_FIGURES,
  problemWithMonth,
} from "@/lib/domain/accounting/fees/month-figures";
import type { Actor } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import { fen } from "@/lib/domain/platform/money/money";
import { beijingDate } from "@/lib/domain/platform/time";
import { pace } from "@/lib/formats/pace";
import type { RowProblem } from "@/lib/server/accounting/valuation/vet-valuations";
import { visibleFunds } from "@/lib/server/platform/access/funds";
import type { Reader } from "@/lib/server/platform/reader";

export interface VettedFigure extends FigureRow {
  index: number;
  fundId: string;
  termsId: string;
  /** `accrued` in minor units. */
  figure: string | null;
  /** Both sides': whoever reads this must withhold what the asker may not see. */
  before: MonthFigures;
}

const keyOf = (fundId: string, { type, month }: Pick<FigureRow, "type" | "month">): string =>
  `${fundId} ${type} ${month}`;
const asText = (minor: bigint | null): string | null => minor?.toString() ?? null;

/** Names every row that is wrong. Someone else's fund reads as unknown. */
export async function vetFigures(
  { tx, now }: Reader,
  actor: Actor,
  rows: FigureRow[],
): Promise<{ figures: VettedFigure[]; problems: RowProblem[] }> {
  const found = await tx.fund.findMany({
    where: {
      code: { in: [...new Set(rows.map(({ fundCode }) => fundCode))] },
      status: "open",
      closedOn: null,
      AND: visibleFunds(actor),
    },
    select: { id: true, code: true, termsId: true, openedAt: true },
  });
  const funds = new Map(found.map((fund) => [fund.code, fund]));
  const fundId = { in: found.map(({ id }) => id) };
  const versions = groupBy(
    await tx.termsVersion.findMany({ where: { fundId }, orderBy: { version: "asc" } }),
    (one) => one.fundId,
  );
  const stored = await tx.feeFigure.findMany({
    where: { fundId, month: { in: [...new Set(rows.map(({ month }) => month))] } },
  });
  const earlier = new Map(
    stored.map((one) => [
      keyOf(one.fundId, one),
      { manager: asText(one.manager), custodian: asText(one.custodian), agreed: asText(one.agreed) },
    ]),
  );

  /** Under the terms in force at any time since the month began, so that a fee which has ended can have its last month. */
  const hasFee = (id: string, { type, month }: FigureRow): boolean =>
    (versions.get(id) ?? []).some(({ terms }, at, all) => {
      const until = all[at + 1]?.effectiveAt;
      return (!until || beijingDate(until) >= month) && terms.fees.items.some((fee) => fee.type === type);
    });

  const figures: VettedFigure[] = [];
  const problems: RowProblem[] = [];
  const seen = new Set<string>();
  const turn = pace();
  for (const [index, row] of rows.entries()) {
    await turn();
    const { fundCode, month, accrued } = row;
    const fund = funds.get(fundCode);
    if (!fund?.termsId || !fund.openedAt) {
      problems.push({ index, field: "fundCode", code: "VALUATION_FUND_UNKNOWN", params: { fundCode } });
      continue;
    }
    const key = keyOf(fund.id, row);
    const [figure, before] = [accrued === null ? null : fen(accrued).toString(), earlier.get(key) ?? NO_FIGURES];
    const ofMonth = problemWithMonth(month, { opened: beijingDate(fund.openedAt), today: beijingDate(now) });
    if (ofMonth) problems.push({ ...ofMonth, index, field: "month" });
    else if (seen.has(key))
      problems.push({ index, field: "accrued", code: "FEE_FIGURE_REPEATED", params: { fundCode, month } });
    else if (figure === null && before.agreed !== null)
      problems.push({ index, field: "accrued", code: "FEE_FIGURE_AGREED" });
    else if (hasFee(fund.id, row))
      figures.push({ ...row, index, fundId: fund.id, termsId: fund.termsId, figure, before });
    // A table with a column for each fee has a zero where a fund has no such fee.
    else if (figure !== "0") problems.push({ index, field: "accrued", code: "FEE_NOT_IN_TERMS", params: { fundCode } });
    seen.add(key);
  }
  return { figures, problems };
}
