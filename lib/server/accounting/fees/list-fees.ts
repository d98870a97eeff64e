import { z } from "zod";
import { feeViewSchema } from "@/lib/domain/accounting/fees/view";
import { monthBefore, monthOf } from "@/lib/domain/instructions/debts/fee-months";
import type { Actor } from "@/lib/domain/platform/actor";
import { FEE_TYPES } from "@/lib/domain/platform/instruction-types";
import { optionalText } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { fundsInReach } from "@/lib/server/accounting/valuation/funds-in-reach";
import { lastCode, PAGE } from "@/lib/server/platform/paging";
import { plainReader } from "@/lib/server/platform/reader";
import { knownMonth, reachingMonth } from "./fee-access";
import { loadFeeFunds } from "./fee-funds";
import { feeViewOf } from "./fee-view";

export const feeFilterSchema = z
  .object({
    month: knownMonth.describe("Last month unless given"),
    fund: optionalText(120).describe("Part of a fund's code or name"),
    cursor: optionalText(20),
  })
  .partial();

export const feeListSchema = z.object({
  month: z.string(),
  items: z.array(feeViewSchema),
  nextCursor: z.string().nullable(),
});

/** One month's fees, by fund. */
export async function listFees(
  actor: Actor,
  filter: z.output<typeof feeFilterSchema>,
): Promise<z.infer<typeof feeListSchema>> {
  const reader = await plainReader(actor);
  const thisMonth = monthOf(beijingDate(reader.now));
  const { month = monthBefore(thisMonth), cursor = "" } = filter;
  const reached = (await fundsInReach(actor, filter.fund))
    .map((fund) => ({ ...fund, reach: reachingMonth(fund.reach, month) }))
    .filter(({ code, reach, valuedFrom }) => code > cursor && reach.length > 0 && valuedFrom !== null);
  const { items: funds, nextCursor } = PAGE.cut(reached, lastCode);
  const page = new Map(funds.map((fund) => [fund.id, fund]));
  const items = (await loadFeeFunds(reader, [...page.keys()])).flatMap((fund) => {
    const seesDrafts = page.get(fund.id)?.reach.some(({ side }) => side === "manager") ?? false;
    return FEE_TYPES.filter((type) =>
      month === thisMonth
        ? fund.terms.fees.items.some((fee) => fee.type === type)
        : fund.ledgers[type].months.some((one) => one.month === month),
    ).map((type) => feeViewOf(reader, actor, fund, { type, month, seesDrafts }));
  });
  return { month, items, nextCursor };
}
