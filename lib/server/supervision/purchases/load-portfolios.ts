import { mainPocketTable, outsidePockets, pocketedCodes } from "@/lib/domain/accounting/exceptions/side-pocket";
import type { Holding } from "@/lib/domain/agreements/limits/fund-day";
import { subjectsIn } from "@/lib/domain/agreements/limits/spellings";
import { mayPoolWith, type Portfolio, subjectsOf } from "@/lib/domain/instructions/purchases/portfolio";
import type { Side } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import { beijingDate } from "@/lib/domain/platform/time";
import { fundSubject } from "@/lib/domain/supervision/facts/stated-facts";
import { listsOn } from "@/lib/domain/supervision/runs/day-lists";
import { pace } from "@/lib/formats/pace";
import { sidePocketsOf } from "@/lib/server/accounting/exceptions/side-pockets";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import type { ToTry } from "@/lib/server/instructions/lifecycle/portfolios";
import type { Tx } from "@/lib/server/platform/database/client";
import type { Reader } from "@/lib/server/platform/reader";
import { poolsOn } from "@/lib/server/supervision/facts/pools-on";
import { type FellowFund, fellowsOf, standingsOf } from "./fund-standing";
import { currentFacts, holdingsOf } from "./kept-books";

const isPooled = ({ limits }: ToTry): boolean => limits.some((limit) => limit.kind === "ratio" && limit.pooled);

/** Of the funds with the same manager and custodian, only the holdings that these purchases may be added to. */
async function otherFundsOf(
  tx: Tx,
  purchases: ToTry[],
  fellows: FellowFund[],
  tables: Map<string, Holding[]>,
  pocketedIn: (fundId: string) => string[],
): Promise<Portfolio["otherFunds"]> {
  const pooled = purchases.filter(isPooled);
  const fund = pooled[0]?.fund;
  const bears = mayPoolWith(pooled.map(({ instruction }) => instruction));
  const others: Portfolio["otherFunds"][number][] = [];
  for (const { id, managerId, custodianId, termsId, tableId } of fellows) {
    if (managerId !== fund?.managerId || custodianId !== fund.custodianId || id === fund.id) continue;
    const { traits } = (await termsOf(tx, termsId)).supervision;
    const held = tables.get(tableId ?? "")?.filter(bears);
    others.push({ traits, holdings: held ? outsidePockets(held, pocketedIn(id)) : null });
  }
  return others;
}

/** By fund id. The number of queries does not grow with the number of purchases. */
export async function loadPortfolios(
  { tx, now }: Reader,
  side: Side,
  purchases: ToTry[],
): Promise<Map<string, Portfolio>> {
  const today = beijingDate(now);
  const byFund = groupBy(purchases, ({ fund }) => fund.id);
  const standings = await standingsOf(tx, side, byFund.keys(), now);
  const fellows = await fellowsOf(
    tx,
    side,
    purchases.filter(isPooled).map(({ fund }) => fund.id),
  );
  const tableIds = [...standings.map(({ table }) => table?.id), ...fellows.map(({ tableId }) => tableId)];
  const tables = await holdingsOf(
    tx,
    tableIds.flatMap((id) => id ?? []),
  );
  const pools = await poolsOn(tx, [...byFund.keys()], today);
  const pockets = await sidePocketsOf(tx, [...byFund.keys(), ...fellows.map(({ id }) => id)]);
  const pocketedIn = (fundId: string): string[] => pocketedCodes(pockets.get(fundId), today);

  const funds = [];
  const turn = pace();
  for (const { id, table, listLines, ...standing } of standings) {
    await turn();
    const own = byFund.get(id) ?? [];
    if (!own[0]) continue;
    const { fund, terms } = own[0];
    const holdings = tables.get(table?.id ?? "") ?? [];
    const otherFunds = await otherFundsOf(tx, own, fellows, tables, pocketedIn);
    const subjects = [
      fundSubject(id),
      ...subjectsIn(holdings.concat(...otherFunds.map((other) => other.holdings ?? []))),
      ...[...standing.purchases, ...own.map(({ instruction }) => instruction)].flatMap(subjectsOf),
    ];
    const changes = listLines.flatMap(({ addedBy, endedBy }) => [addedBy, endedBy ?? addedBy]);
    const { pool, theme } = pools.get(id) ?? {};
    const lists = { ...listsOn(today, listLines, changes, terms.lists.openMarketWithoutList), pool, theme };
    const books = {
      ...standing,
      table: table && mainPocketTable({ ...table, holdings }, pocketedIn(id)),
      otherFunds,
      lists,
    };
    funds.push({ id, books, subjects, organisationId: side === "manager" ? fund.managerId : fund.custodianId });
  }

  const portfolios = new Map<string, Portfolio>();
  for (const [organisationId, own] of groupBy(funds, (fund) => fund.organisationId)) {
    const book = await currentFacts(tx, organisationId, today);
    await book.read(
      tx,
      own.flatMap(({ subjects }) => subjects),
    );
    const { facts } = book;
    for (const { id, books } of own) portfolios.set(id, { ...books, facts, fundFacts: facts.get(fundSubject(id)) });
  }
  return portfolios;
}
