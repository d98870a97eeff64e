import { z } from "zod";
import { latestWorkingDay } from "@/lib/domain/agreements/calendar/calendar";
import { type Actor, PARTIES, type Side } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import { addDays, beijingDate } from "@/lib/domain/platform/time";
import { fundsInReach } from "@/lib/server/accounting/valuation/funds-in-reach";
import { valuationFilterSchema } from "@/lib/server/accounting/valuation/list-valuations";
import { sidesSeen } from "@/lib/server/accounting/valuation/valuation-view";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { runningOn } from "@/lib/server/platform/access/funds";
import { PAGE } from "@/lib/server/platform/paging";
import { db, now } from "@/lib/server/platform/runtime";
import { finderOf } from "./stored-tables";

export const holdingsFilterSchema = valuationFilterSchema.extend({
  lacking: z
    .enum(["table", "trades"])
    .optional()
    .describe("Only the funds for which one's own side has not brought it"),
});

const broughtSchema = z.object({
  hasTable: z.boolean(),
  hasTrades: z.boolean(),
  table: z.object({ version: z.int(), netAssets: z.string(), lines: z.int() }).nullable(),
  trades: z.object({ version: z.int(), lines: z.int() }).nullable(),
});
export type Brought = z.infer<typeof broughtSchema>;

const fundBooksSchema = z
  .object({ fundCode: z.string(), fundName: z.string(), manager: broughtSchema, custodian: broughtSchema })
  .describe("Of the other side, only whether it has brought them");
export type FundBooks = z.infer<typeof fundBooksSchema>;

export const holdingsListSchema = pageOf(fundBooksSchema).extend({
  date: z.string(),
  funds: z.int(),
  withoutTable: z.array(z.string()).describe("Fund codes, on all pages"),
  withoutTrades: z.array(z.string()),
});
export type HoldingsList = z.infer<typeof holdingsListSchema>;

type Found = { fundId: string; version: number; lines: number };
const [anyTables, anyTrades] = [finderOf<Found>("HoldingsTable", `"side"`), finderOf<Found>("TradeTable", `"side"`)];
const tableSummaries = finderOf<Found & { netAssets: string }>(
  "HoldingsTable",
  `"netAssets", jsonb_array_length("holdings") AS "lines"`,
);
const tradeSummaries = finderOf<Found>("TradeTable", `jsonb_array_length("trades") AS "lines"`);

type SeenFund = { id: string; code: string; name: string; sides: Side[] };

async function broughtBy(side: Side, date: string, funds: SeenFund[]): Promise<(fund: SeenFund) => Brought> {
  const ids = funds.map(({ id }) => id);
  const [tables, trades] = [await tableSummaries(db(), side, date, ids), await tradeSummaries(db(), side, date, ids)];
  return ({ id, sides }) => {
    const [table, traded, isSeen] = [tables.get(id), trades.get(id), sides.includes(side)];
    return {
      ...{ hasTable: table !== undefined, hasTrades: traded !== undefined },
      table: table && isSeen ? { version: table.version, netAssets: table.netAssets, lines: table.lines } : null,
      trades: traded && isSeen ? { version: traded.version, lines: traded.lines } : null,
    };
  };
}

async function lacking(find: typeof anyTables, date: string, funds: SeenFund[]): Promise<SeenFund[]> {
  const ids = funds.map(({ id }) => id);
  const [manager, custodian] = await Promise.all(PARTIES.map((side) => find(db(), side, date, ids)));
  return funds.filter(({ id, sides }) => sides.some((side) => !{ manager, custodian }[side]?.has(id)));
}

/** Which funds have a valuation table and trades for a day. */
export async function listHoldings(actor: Actor, filter: z.output<typeof holdingsFilterSchema>): Promise<HoldingsList> {
  const date = filter.date ?? latestWorkingDay(await loadCalendar(), "exchange", addDays(beijingDate(now()), -1));
  const funds = (await fundsInReach(actor, filter.fund, runningOn(date)))
    .map((fund) => ({ ...fund, sides: sidesSeen({ fund, date }) }))
    .filter(({ sides }) => sides.length > 0);
  const without = { table: await lacking(anyTables, date, funds), trades: await lacking(anyTrades, date, funds) };
  const listed = (filter.lacking ? without[filter.lacking] : funds).filter(({ code }) => code > (filter.cursor ?? ""));
  const codeOf = ({ code }: SeenFund): string => code;
  const page = await PAGE.show(listed, codeOf, async (shown) => {
    const [manager, custodian] = [await broughtBy("manager", date, shown), await broughtBy("custodian", date, shown)];
    return shown.map((fund) => ({
      fundCode: fund.code,
      fundName: fund.name,
      manager: manager(fund),
      custodian: custodian(fund),
    }));
  });
  return {
    date,
    funds: funds.length,
    withoutTable: without.table.map(codeOf),
    withoutTrades: without.trades.map(codeOf),
    ...page,
  };
}
