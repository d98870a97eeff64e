import { z } from "zod";
import { FIGURE_STATUSES, hasFigure, knownMonth } from "@/lib/domain/accounting/fees/month-figures";
import { FEE_STATES, type FeeView, feeViewSchema, totalDue } from "@/lib/domain/accounting/fees/view";
import { monthBefore, monthOf } from "@/lib/domain/instructions/debts/fee-months";
import type { Actor } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import { FEE_TYPES } from "@/lib/domain/platform/instruction-types";
import { optionalText } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { pace } from "@/lib/formats/pace";
import { fundsInReach } from "@/lib/server/accounting/valuation/funds-in-reach";
import { PAGE } from "@/lib/server/platform/paging";
import { plainReader } from "@/lib/server/platform/reader";
import { reachingMonth } from "./fee-access";
import { figuresFor, loadFeeFunds } from "./fee-funds";
import { feeViewOf } from "./fee-view";

export const monthFilterSchema = z
  .object({
    month: knownMonth.describe("Last month unless given"),
    fund: optionalText(120).describe("Part of a fund's code or name"),
    type: z.enum(FEE_TYPES),
    state: z.enum(FEE_STATES),
    figures: z.enum(FIGURE_STATUSES).describe("How the two sides' own figures for the month compare"),
  })
  .partial();

export const feeFilterSchema = monthFilterSchema.extend({ cursor: optionalText(20).optional() });

export const feeListSchema = z.object({
  month: z.string(),
  items: z.array(feeViewSchema),
  totals: z
    .array(z.object({ currency: z.string(), count: z.int(), amount: z.string() }))
    .describe("Over all pages, of the fees that have an amount"),
  count: z.int().describe("Over all pages"),
  notGranted: z
    .array(z.string())
    .describe("An auditor's funds that are left out, as the grant lacks part of the month"),
  nextCursor: z.string().nullable(),
});

interface MonthOfFees {
  month: string;
  items: FeeView[];
  notGranted: string[];
}

/** All of one month's fees, by fund. */
export async function feesOfMonth(actor: Actor, filter: z.output<typeof monthFilterSchema>): Promise<MonthOfFees> {
  const reader = await plainReader(actor);
  const thisMonth = monthOf(beijingDate(reader.now));
  const { month = monthBefore(thisMonth) } = filter;
  const funds = (await fundsInReach(actor, filter.fund)).map((fund) => ({
    ...fund,
    reach: reachingMonth(fund.reach, month),
  }));
  const sidesIn = new Map(
    funds.flatMap(({ id, reach }) => (reach.length > 0 ? [[id, reach.map(({ side }) => side)]] : [])),
  );
  const all: FeeView[] = [];
  const turn = pace();
  for (const fund of await loadFeeFunds(reader, [...sidesIn.keys()])) {
    await turn();
    const types = FEE_TYPES.filter((type) =>
      month === thisMonth
        ? fund.book.valuedFrom !== null && fund.terms.fees.items.some((fee) => fee.type === type)
        : fund.ledgers[type].months.some((one) => one.month === month) || hasFigure(figuresFor(fund, type, month)),
    );
    all.push(
      ...types.map((type) => feeViewOf(reader, actor, fund, { type, month, sides: sidesIn.get(fund.id) ?? [] })),
    );
  }
  const items = all.filter(
    ({ type, state, figures }) =>
      type === (filter.type ?? type) &&
      state === (filter.state ?? state) &&
      (!filter.figures || figures?.status === filter.figures),
  );
  // In the order that a cursor is compared in, whatever the database's collation.
  items.sort((a, b) => Number(a.fundCode > b.fundCode) - Number(a.fundCode < b.fundCode));
  return { month, items, notGranted: funds.flatMap(({ code, reach }) => (reach.length > 0 ? [] : code)) };
}

/** A page of them, with each fund's fees together. */
export async function listFees(
  actor: Actor,
  { cursor = "", ...filter }: z.output<typeof feeFilterSchema>,
): Promise<z.infer<typeof feeListSchema>> {
  const { items: all, ...rest } = await feesOfMonth(actor, filter);
  const funds = [...groupBy(all, ({ fundCode }) => fundCode)].filter(([code]) => code > cursor);
  const { items, nextCursor } = PAGE.cut(funds, ([code]) => code);
  const total = totalDue(all);
  return {
    ...rest,
    items: items.flatMap(([, fees]) => fees),
    totals: total.count > 0 ? [total] : [],
    count: all.length,
    nextCursor,
  };
}
