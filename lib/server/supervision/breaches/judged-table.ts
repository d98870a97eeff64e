import { outsidePockets } from "@/lib/domain/accounting/exceptions/side-pocket";
import type { FundDay, Holding } from "@/lib/domain/agreements/limits/fund-day";
import { failuresIn, type JudgedTable } from "@/lib/domain/supervision/breaches/findings";
import type { LimitRun } from "@/lib/server/generated/prisma/client";
import type { Tx } from "@/lib/server/platform/database/client";
import { finderOf, type StoredTable } from "@/lib/server/supervision/holdings/stored-tables";
import { dayLoader } from "@/lib/server/supervision/runs/load-days";
import { poolOfIn, poolsOfRun } from "@/lib/server/supervision/runs/stored-pools";

const side = "custodian";

export const lastRunOn = (tx: Tx, fundId: string, date: string): Promise<LimitRun> =>
  tx.limitRun.findFirstOrThrow({ where: { fundId, side, date }, orderBy: { version: "desc" } });

/** The days after `date` that the custodian has had judged, oldest first. Usually there are none. */
export async function judgedDatesAfter(tx: Tx, fundId: string, date: string): Promise<string[]> {
  const where = { fundId, side, date: { gt: date } } as const;
  return (await tx.limitRun.groupBy({ by: ["date"], where, orderBy: { date: "asc" } })).map((run) => run.date);
}

const tablesBefore = finderOf<Pick<StoredTable, "fundId" | "holdings">>("HoldingsTable", `"holdings"`, `"date" < $3`);

/** The custodian's last run for a day, with the inputs that it had. `known` saves loading a day that is in hand. */
export async function judgedTable(tx: Tx, fundId: string, date: string, known?: FundDay): Promise<JudgedTable> {
  const run = await lastRunOn(tx, fundId, date);
  async function load(): Promise<FundDay> {
    const { custodianId } = await tx.fund.findUniqueOrThrow({ where: { id: fundId }, select: { custodianId: true } });
    return dayLoader(tx, custodianId)(run);
  }
  const day = known ?? (await load());
  let previous: Holding[] | undefined;
  if (!day.trades && failuresIn(run.results).length > 0)
    previous = (await tablesBefore(tx, side, date, [fundId])).get(fundId)?.holdings;
  // What went into a side pocket was not sold.
  previous &&= outsidePockets(previous, run.inputs.pocketed ?? []);
  return { day, previous, results: run.results, poolOf: poolOfIn(await poolsOfRun(tx, run.inputs)) };
}
