import { z } from "zod";
import { BALANCE_STATES, balanceContentSchema } from "@/lib/domain/cash/balance-confirmation";
import type { Actor } from "@/lib/domain/platform/actor";
import { fromDecimal, toDecimal } from "@/lib/domain/platform/money/money";
import type { Paged } from "@/lib/domain/platform/paged";
import { PROPOSAL_STATUSES, proposalViewSchema } from "@/lib/domain/platform/proposal";
import { notFound } from "@/lib/domain/platform/refusal";
import { amount, id } from "@/lib/domain/platform/shapes";
import { dateText, text, uuidText } from "@/lib/domain/platform/text";
import type { BalanceConfirmation, Prisma } from "@/lib/server/generated/prisma/client";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { offsetCursor, PAGE } from "@/lib/server/platform/paging";
import { proposalViewsOf } from "@/lib/server/platform/proposals/standing";
import { db } from "@/lib/server/platform/runtime";
import { findBalance, visibleBalances } from "./balance-access";
import { balanceProposals } from "./balance-proposals";
import { loadSinceAsked } from "./since-asked";

export const balanceFilterSchema = z
  .object({
    fund: text(8000).describe("Funds' codes, with commas between them"),
    date: dateText,
    auditorId: uuidText,
    status: z.enum(PROPOSAL_STATUSES),
  })
  .partial();
export type BalanceFilter = z.output<typeof balanceFilterSchema>;
export const balanceQuerySchema = balanceFilterSchema.extend({ cursor: offsetCursor.optional() });

export const balanceViewSchema = proposalViewSchema.extend({
  status: z.enum(PROPOSAL_STATUSES),
  state: z
    .enum(BALANCE_STATES)
    .describe("stale, outdated: an entry posted later has changed a balance, before or after it was signed"),
  content: balanceContentSchema,
  present: z
    .array(z.object({ id, balance: amount, bankBalance: amount.nullable().describe("By the bank's statement") }))
    .describe("Each account's balance on that day as it now stands, in the order of the content"),
  replacedBy: z.object({ id, number: z.string() }).nullable(),
});
export type BalanceView = z.infer<typeof balanceViewSchema>;

/** The last statement that states a balance counts. */
async function loadBankBalances(rows: BalanceConfirmation[]): Promise<Map<string, bigint | null>> {
  const OR = rows.map(({ date, content }) => ({ date, accountId: { in: content.accounts.map(({ id }) => id) } }));
  const days = await db().statementDay.findMany({
    where: { OR, closing: { not: null }, statement: { withdrawnAt: null } },
    orderBy: { statement: { number: "asc" } },
  });
  return new Map(days.map(({ accountId, date, closing }) => [accountId + date, closing]));
}

export async function balanceViewsOf(actor: Actor, rows: BalanceConfirmation[]): Promise<BalanceView[]> {
  const [viewOf, sinceOf, atBank] = await Promise.all([
    proposalViewsOf(balanceProposals, actor, rows),
    loadSinceAsked(db(), rows),
    loadBankBalances(rows),
  ]);
  return rows.map((row) => {
    const { state, added, replacedBy } = sinceOf(row);
    const present = row.content.accounts.map(({ id, balance, currency }) => {
      const bank = atBank.get(id + row.date) ?? null;
      const now = fromDecimal(balance, currency) + BigInt(added[id] ?? 0);
      return { id, balance: toDecimal(now, currency), bankBalance: bank === null ? null : toDecimal(bank, currency) };
    });
    const view = viewOf(row);
    const actions = view.actions.filter((action) => action !== "confirm" || state !== "stale");
    return { ...view, actions, state, present, replacedBy };
  });
}

export async function getBalance(actor: Actor, wanted: string): Promise<BalanceView> {
  const [view] = await balanceViewsOf(actor, [await findBalance(actor, wanted)]);
  if (!view) throw notFound();
  return view;
}

async function matching(
  actor: Actor,
  { fund, date, auditorId, status }: BalanceFilter,
): Promise<Prisma.BalanceConfirmationWhereInput> {
  const codes = fund && new Set(fund.split(",").map((code) => code.trim()));
  const funds = codes ? (await listOpenFunds(actor)).filter(({ code }) => codes.has(code)) : null;
  if (codes && funds?.length !== codes.size) throw notFound();
  return { date, auditorId, status, fundId: { in: funds?.map(({ id }) => id) }, AND: await visibleBalances(actor) };
}

/** The latest day first, and of one day the last asked for. */
export async function findBalances(
  actor: Actor,
  filter: BalanceFilter,
  { skip, take }: { skip?: number; take: number },
): Promise<BalanceConfirmation[]> {
  return db().balanceConfirmation.findMany({
    where: await matching(actor, filter),
    orderBy: [{ date: "desc" }, { proposedAt: "desc" }, { round: "desc" }, { id: "asc" }],
    ...{ skip, take },
  });
}

export async function listBalances(
  actor: Actor,
  { cursor = 0, ...filter }: z.output<typeof balanceQuerySchema>,
): Promise<Paged<BalanceView, number>> {
  const { items, nextCursor } = PAGE.cutAt(
    cursor,
    await findBalances(actor, filter, { skip: cursor, take: PAGE.take }),
  );
  return { items: await balanceViewsOf(actor, items), nextCursor };
}

export const countBalances = async (actor: Actor, filter: BalanceFilter): Promise<number> =>
  db().balanceConfirmation.count({ where: await matching(actor, filter) });
