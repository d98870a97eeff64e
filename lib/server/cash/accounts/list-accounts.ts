import { z } from "zod";
import { ACCOUNT_KINDS, accountAt, type AccountKey, inOrder } from "@/lib/domain/cash/account";
import { type AccountLabel, labelOf } from "@/lib/domain/cash/naming";
import { availableIn } from "@/lib/domain/cash/position";
import type { Actor } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import { OPEN } from "@/lib/domain/platform/instruction-statuses";
import { DEBITING } from "@/lib/domain/platform/instruction-types";
import { fromDecimal, toDecimal } from "@/lib/domain/platform/money/money";
import { amount, bankAccount, date, id } from "@/lib/domain/platform/shapes";
import { beijingDate } from "@/lib/domain/platform/time";
import type { Account as AccountRow } from "@/lib/server/generated/prisma/client";
import { findFund, type FundRef, listRunningFunds } from "@/lib/server/platform/access/funds";
import { fundSearchSchema, fundsFound } from "@/lib/server/platform/access/funds-named";
import { grantsOf, type Reach } from "@/lib/server/platform/access/grants";
import { visibleInstructions } from "@/lib/server/platform/access/instructions";
import { db, now } from "@/lib/server/platform/runtime";
import { findAccount } from "./find-account";

export const accountViewSchema = bankAccount.extend({
  id,
  kind: z.enum(ACCOUNT_KINDS),
  isMain: z.boolean().describe("The first custody account in its currency: the one meant where no account is named"),
  bankCode: z.string().nullable(),
  bic: z.string().nullable(),
  openedOn: date.nullable().describe("Null for one that opened with its fund"),
  closedOn: date.nullable(),
  balance: amount,
  held: amount,
  available: amount,
  asOf: date.optional().describe("For an auditor whose periods have ended: the day that the figures are of"),
});
export type AccountView = z.infer<typeof accountViewSchema>;

const positionViewSchema = accountViewSchema.extend({
  fundCode: z.string(),
  fundName: z.string(),
  /** Instructions that the custodian has and has not released; null beside figures of the past. */
  inFlight: z.object({ count: z.int(), amount }).nullable(),
  /** By how much those payable by today exceed what is available. */
  shortToday: amount.nullable(),
});
export type PositionView = z.infer<typeof positionViewSchema>;

const positionTotalSchema = positionViewSchema
  .pick({ fundCode: true, currency: true, balance: true, held: true, available: true, asOf: true })
  .extend({ accounts: z.int().describe("How many open ones") });
export type PositionTotal = z.infer<typeof positionTotalSchema>;

export const positionListSchema = z.object({
  items: z.array(positionViewSchema),
  totals: z.array(positionTotalSchema).describe("By fund and currency. A payment draws on one account, not on these"),
});
export type PositionList = z.infer<typeof positionListSchema>;

type SeenAccount = AccountRow & { asOf?: string };

async function asGranted(account: SeenAccount, grants: Reach[], today: string): Promise<SeenAccount | null> {
  const begun = grants.filter(({ fundId, fromDate }) => fundId === account.fundId && (fromDate ?? today) <= today);
  const asOf = begun
    .map(({ toDate }) => toDate ?? today)
    .sort()
    .at(-1);
  if (asOf === undefined || (account.openedOn ?? asOf) > asOf) return null;
  if (asOf >= today) return account;
  const where = { accountId: account.id, valueDate: { lte: asOf } };
  const { _sum } = await db().cashEntry.aggregate({ where, _sum: { amount: true } });
  const closedOn = account.closedOn && account.closedOn <= asOf ? account.closedOn : null;
  return { ...account, balance: _sum.amount ?? 0n, held: 0n, closedOn, asOf };
}

/** The accounts of funds already found for this person. An auditor's stop at the last day granted. */
async function accountsOf(actor: Actor, funds: FundRef[]): Promise<SeenAccount[]> {
  const where = { fundId: { in: funds.map(({ id }) => id) } };
  const accounts = inOrder(await db().account.findMany({ where }));
  if (actor.organisationKind !== "auditor") return accounts;
  const grants = await grantsOf(actor);
  const seen = await Promise.all(accounts.map((account) => asGranted(account, grants, beijingDate(now()))));
  return seen.filter((account) => account !== null);
}

function viewOf(account: SeenAccount): AccountView {
  const { id, kind, isMain, currency, name, number, bankName, bankCode, bic, openedOn, closedOn, asOf } = account;
  return {
    ...{ id, kind, isMain },
    currency,
    balance: toDecimal(account.balance, currency),
    held: toDecimal(account.held, currency),
    available: toDecimal(availableIn(account), currency),
    ...{ name, number, bankName, bankCode, bic, openedOn, closedOn },
    ...(asOf && { asOf }),
  };
}

export async function listAccounts(actor: Actor, fundCode: string): Promise<{ items: AccountView[] }> {
  return { items: (await accountsOf(actor, [await findFund(actor, fundCode)])).map(viewOf) };
}

/** Of the account that some signed content names. */
export async function findAccountLabel(actor: Actor, place: AccountKey & { fundCode: string }): Promise<AccountLabel> {
  return labelOf(await findAccount(db(), (await findFund(actor, place.fundCode)).id, place));
}

type Figures = Pick<PositionView, "currency" | "balance" | "held" | "available">;
export type CurrencyPosition = Figures & { accounts: number };

/** Of accounts in one currency. */
function sumOf({ currency }: Figures, accounts: Figures[]): CurrencyPosition {
  const sum = (figure: "balance" | "held" | "available"): string =>
    toDecimal(
      accounts.reduce((total, one) => total + fromDecimal(one[figure], currency), 0n),
      currency,
    );
  return {
    currency,
    accounts: accounts.length,
    balance: sum("balance"),
    held: sum("held"),
    available: sum("available"),
  };
}

function totalsOf(positions: PositionView[]): PositionTotal[] {
  const open = positions.filter(({ closedOn }) => !closedOn);
  return [...groupBy(open, ({ fundCode, currency }) => `${fundCode} ${currency}`).values()].flatMap((group) =>
    group
      .slice(0, 1)
      .map((first) => ({ fundCode: first.fundCode, ...sumOf(first, group), ...(first.asOf && { asOf: first.asOf }) })),
  );
}

/** Nothing where the figures are of different days, as an auditor's can be. */
export function totalsByCurrencyOf(positions: PositionView[]): CurrencyPosition[] {
  if (new Set(positions.map(({ asOf }) => asOf)).size > 1) return [];
  return [...groupBy(positions, ({ currency }) => currency).values()].flatMap((group) =>
    group.slice(0, 1).map((first) => sumOf(first, group)),
  );
}

export const POSITION_ORDERS = ["fund", "least-available", "largest-balance"] as const;
export const positionQuerySchema = fundSearchSchema.extend({ order: z.enum(POSITION_ORDERS).optional() });
export type PositionQuery = z.infer<typeof positionQuerySchema>;

function sortedBy(positions: PositionView[], order: PositionQuery["order"] = "fund"): PositionView[] {
  if (order === "fund") return positions;
  const sizeOf = ({ available, balance, currency }: PositionView): bigint =>
    order === "least-available" ? fromDecimal(available, currency) : -fromDecimal(balance, currency);
  return positions.toSorted((a, b) => a.currency.localeCompare(b.currency) || Number(sizeOf(a) - sizeOf(b)));
}

/** One fund's accounts, or the open ones of all funds, each with what is about to leave it. */
export async function listPositions(
  actor: Actor,
  fundCode?: string,
  { order, ...search }: PositionQuery = {},
): Promise<PositionList> {
  const today = beijingDate(now());
  const funds = fundCode
    ? [await findFund(actor, fundCode)]
    : await listRunningFunds(actor, await fundsFound(actor, search));
  const [accounts, unreleased] = await Promise.all([
    accountsOf(actor, funds),
    db().instruction.groupBy({
      by: ["fundId", "currency", "account", "payDate"],
      where: {
        fundId: { in: funds.map(({ id }) => id) },
        status: { in: [...OPEN] },
        flow: { in: [...DEBITING] },
        AND: await visibleInstructions(actor),
      },
      _sum: { amount: true },
      _count: true,
    }),
  ]);
  const total = (days: typeof unreleased): bigint => days.reduce((sum, day) => sum + (day._sum.amount ?? 0n), 0n);

  function positionOf(fund: FundRef, account: SeenAccount): PositionView {
    const view = { fundCode: fund.code, fundName: fund.name, ...viewOf(account) };
    if (account.asOf) return { ...view, inFlight: null, shortToday: null };
    const days = unreleased.filter((day) => day.fundId === fund.id && accountAt([account], day));
    const short = total(days.filter(({ payDate }) => payDate <= today)) - availableIn(account);
    return {
      ...view,
      inFlight: {
        count: days.reduce((count, day) => count + day._count, 0),
        amount: toDecimal(total(days), account.currency),
      },
      shortToday: short > 0n ? toDecimal(short, account.currency) : null,
    };
  }

  const listed = groupBy(
    accounts.filter(({ closedOn }) => fundCode || !closedOn),
    ({ fundId }) => fundId,
  );
  const items = funds.flatMap((fund) => (listed.get(fund.id) ?? []).map((account) => positionOf(fund, account)));
  return { items: sortedBy(items, order), totals: totalsOf(items) };
}
