import { z } from "zod";
import { accountLabelSchema, askedAccount, labelOf } from "@/lib/domain/cash/naming";
import { ENTRY_KINDS } from "@/lib/domain/cash/position";
import type { Actor } from "@/lib/domain/platform/actor";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { requireDatesInOrder } from "@/lib/domain/platform/period";
import { invalid } from "@/lib/domain/platform/refusal";
import { dateText, text } from "@/lib/domain/platform/text";
import { findAccount } from "@/lib/server/cash/accounts/find-account";
import { type EntryView, entryViews } from "@/lib/server/cash/accounts/list-entries";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { findFund } from "@/lib/server/platform/access/funds";
import { covers } from "@/lib/server/platform/access/grants";
import { paging } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";
import { grantedDays, requireGranted } from "./granted-period";

const PAGE = paging(200);

export const cashPeriodQuerySchema = z.object({
  fund: text(20).describe("A fund's code"),
  currency: z.enum(CURRENCIES).optional(),
  account: askedAccount,
  from: dateText.optional().describe("First value date; by default the first of `to`'s month"),
  to: dateText.optional().describe("Last value date; by default the last day granted that has come"),
  cursor: z.coerce.number().pipe(z.int32().min(1)).optional(),
});
export type CashPeriodQuery = z.output<typeof cashPeriodQuerySchema>;

export const cashPeriodSchema = accountLabelSchema.extend({
  currency: z.enum(CURRENCIES),
  from: dateText,
  to: dateText,
  opening: z.string(),
  moneyIn: z.string(),
  moneyOut: z.string(),
  closing: z.string(),
  kinds: z.array(z.object({ kind: z.enum(ENTRY_KINDS), count: z.int(), amount: z.string() })),
  items: z.array(z.looseObject({ seq: z.int(), amount: z.string(), balanceAfter: z.string() })),
  nextCursor: z.int().nullable(),
});
type CashPeriod = Omit<z.output<typeof cashPeriodSchema>, "items"> & { items: EntryView[] };

/**
 * From opening to closing balance by value date. An entry can be posted after its value date, so `balanceAfter` is
 * worked out afresh in this order, and may differ from the one stored at posting.
 */
export async function getCashPeriod(actor: Actor, query: CashPeriodQuery): Promise<CashPeriod> {
  const client = db();
  const { id: fundId } = await findFund(actor, query.fund);
  const { grants, lastDay } = await grantedDays(actor, fundId);
  const to = query.to ?? lastDay;
  const firstGranted = grants.find((grant) => covers(grant, to))?.fromDate ?? "";
  const monthStart = `${to.slice(0, 8)}01`;
  const from = query.from ?? (firstGranted > monthStart ? firstGranted : monthStart);
  requireDatesInOrder({ from, to });
  requireGranted(grants, from, to, "from");

  const account = await findAccount(client, fundId, query);
  const { id: accountId, currency, entryCount } = account;
  // Entries posted while this is being read are left out of every figure alike.
  const posted = { accountId, seq: { lte: entryCount } };
  const within = { ...posted, valueDate: { gte: from, lte: to } };
  const sum = async (...AND: Prisma.CashEntryWhereInput[]): Promise<bigint> =>
    (await client.cashEntry.aggregate({ where: { AND }, _sum: { amount: true } }))._sum.amount ?? 0n;

  const last = query.cursor && (await client.cashEntry.findFirst({ where: { ...within, seq: query.cursor } }));
  if (last === null) throw invalid({ field: "cursor", code: "MALFORMED" });
  const shown = last && {
    OR: [{ valueDate: { lt: last.valueDate } }, { valueDate: last.valueDate, seq: { lte: last.seq } }],
  };
  const [opening, moneyIn, moneyOut, carried, kinds, rows] = await Promise.all([
    sum(posted, { valueDate: { lt: from } }),
    sum(within, { amount: { gt: 0n } }),
    sum(within, { amount: { lt: 0n } }),
    shown ? sum(within, shown) : 0n,
    client.cashEntry.groupBy({ by: ["kind"], where: within, _sum: { amount: true }, _count: true }),
    client.cashEntry.findMany({
      where: { ...within, NOT: shown || undefined },
      orderBy: [{ valueDate: "asc" }, { seq: "asc" }],
      take: PAGE.take,
    }),
  ]);
  let balance = opening + carried;
  const { items, nextCursor } = PAGE.cut(rows, ({ seq }) => seq);
  const page = items.map((row) => ({ ...row, balanceAfter: (balance += row.amount) }));
  const decimal = (minor: bigint): string => toDecimal(minor, currency);
  return {
    ...labelOf(account),
    ...{ currency, from, to, opening: decimal(opening), moneyIn: decimal(moneyIn), moneyOut: decimal(moneyOut) },
    closing: decimal(opening + moneyIn + moneyOut),
    kinds: ENTRY_KINDS.flatMap((kind) => {
      const group = kinds.find((found) => found.kind === kind);
      return group ? [{ kind, count: group._count, amount: decimal(group._sum.amount ?? 0n) }] : [];
    }),
    items: await entryViews(actor, page, account),
    nextCursor,
  };
}
