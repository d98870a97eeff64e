import { problemWithDay } from "@/lib/domain/accounting/valuation/days";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import type { Actor } from "@/lib/domain/platform/actor";
import { beijingDate } from "@/lib/domain/platform/time";
import type { RowProblem } from "@/lib/server/accounting/valuation/vet-valuations";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import { visibleFunds } from "@/lib/server/platform/access/funds";
import type { Reader } from "@/lib/server/platform/reader";

export interface NamedDay {
  fundCode: string;
  date: string;
}

export type Vetted<Item> = Item & { index: number; fundId: string; terms: Terms };

/** Finds each item's fund, and names every item whose fund or day cannot be. Someone else's fund reads as unknown. */
export async function vetDays<Item extends NamedDay>(
  reader: Reader,
  actor: Actor,
  items: Item[],
): Promise<{ days: Vetted<Item>[]; problems: RowProblem[] }> {
  const found = await reader.tx.fund.findMany({
    where: {
      code: { in: items.map(({ fundCode }) => fundCode) },
      status: "open",
      closedOn: null,
      AND: visibleFunds(actor),
    },
    select: { id: true, code: true, termsId: true, openedAt: true },
  });
  const funds = new Map(found.map((fund) => [fund.code, fund]));
  const [calendar, today] = [await calendarOf(reader), beijingDate(reader.now)];
  const [days, problems, seen] = [[] as Vetted<Item>[], [] as RowProblem[], new Set<string>()];
  for (const [index, item] of items.entries()) {
    const { fundCode, date } = item;
    const fund = funds.get(fundCode);
    if (!fund?.termsId || !fund.openedAt) {
      problems.push({ index, field: "fundCode", code: "VALUATION_FUND_UNKNOWN", params: { fundCode } });
      continue;
    }
    const terms = await termsOf(reader.tx, fund.termsId);
    const problem = seen.has(date + fundCode)
      ? { code: "BOOKS_REPEATED", params: { fundCode, date } }
      : problemWithDay(calendar, terms.timing.calendar, date, { opened: beijingDate(fund.openedAt), today });
    seen.add(date + fundCode);
    if (problem) problems.push({ ...problem, index, field: "date" });
    days.push({ ...item, index, fundId: fund.id, terms });
  }
  return { days, problems };
}
