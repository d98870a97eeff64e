import type { Actor } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { isDate } from "@/lib/domain/platform/time";
import type { Statement, StatementLine } from "@/lib/server/generated/prisma/client";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { findFund, type FundRef, visibleFunds } from "@/lib/server/platform/access/funds";
import { covers, reachOf } from "@/lib/server/platform/access/grants";
import { db } from "@/lib/server/platform/runtime";

/** A record that has a `fundId`, if this person may know of its fund. */
export async function ofVisibleFund<Row extends { fundId: string }>(
  actor: Actor,
  id: string,
  find: (where: { id: string }) => Promise<Row | null>,
): Promise<Row> {
  const row = await findById(id, () => find({ id }));
  if (!(await db().fund.count({ where: { id: row.fundId, AND: visibleFunds(actor) } }))) throw notFound();
  return row;
}

export const findStatement = (actor: Actor, id: string): Promise<Statement> =>
  ofVisibleFund(actor, id, (where) => db().statement.findUnique({ where }));

export const findLine = (actor: Actor, id: string): Promise<StatementLine> =>
  ofVisibleFund(actor, id, (where) => db().statementLine.findUnique({ where }));

/** A fund whose day this person may read: an auditor only within the periods granted. */
export async function findFundDay(actor: Actor, code: string, date: string): Promise<FundRef> {
  const fund = await findFund(actor, code);
  if (!isDate(date) || !(await reachOf(actor, fund.id)).some((reach) => covers(reach, date))) throw notFound();
  return fund;
}
