import { z } from "zod";
import { DIRECTIONS } from "@/lib/domain/cash/booking";
import { ENTRY_KINDS } from "@/lib/domain/cash/position";
import { receiptNumberOf, seqInReceiptNumber } from "@/lib/domain/cash/receipt-number";
import type { Actor } from "@/lib/domain/platform/actor";
import { identityKey } from "@/lib/domain/platform/identity-key";
import type { Currency } from "@/lib/domain/platform/money/currency";
import { parseAmount, toDecimal } from "@/lib/domain/platform/money/money";
import { notFound } from "@/lib/domain/platform/refusal";
import { amount, currency } from "@/lib/domain/platform/shapes";
import { optionalText } from "@/lib/domain/platform/text";
import { addDays } from "@/lib/domain/platform/time";
import { findCurrentEntries } from "@/lib/server/cash/accounts/current-entries";
import { covers, reachOf } from "@/lib/server/platform/access/grants";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db } from "@/lib/server/platform/runtime";
import type { EntryKey } from "./load-receipts";
import { findNamedAccounts, findPrintScope, type PrintScope, printScopeSchema } from "./print-scope";

export const RECEIPT_KINDS = z.enum(ENTRY_KINDS).exclude(["OPENING", "CORRECTION"]).options;

export const receiptFilterSchema = printScopeSchema.extend({
  direction: z.enum(DIRECTIONS).optional(),
  kind: z.enum(RECEIPT_KINDS).optional(),
  q: optionalText(100)
    .optional()
    .describe(
      "A receipt's number, which outranks the other filters; or an exact amount, or text in the reference, memo or other party, by default over a year",
    ),
});
export type ReceiptFilter = z.output<typeof receiptFilterSchema>;

export const receiptTotalsSchema = z.array(
  z.object({ currency, direction: z.enum(DIRECTIONS), count: z.int(), amount }),
);

export interface FoundReceipts {
  scope: PrintScope;
  keys: EntryKey[];
  /** Over all pages. */
  count: number;
  totals: z.infer<typeof receiptTotalsSchema>;
}

const SEARCHED_DAYS = 365;

// A booking whose place an instruction took is left out, like the entry that offsets it: the bank moved the money once.
const FOUND = `
  WITH found AS MATERIALIZED (
    SELECT s."rank", s."currency", e.*
    FROM jsonb_to_recordset($1::text::jsonb) s("rank" int, "id" uuid, "currency" text, "from" text, "to" text, "amount" bigint),
    LATERAL (
      SELECT e."seq", e."valueDate", e."amount" FROM "CurrentEntry" e
      WHERE e."accountId" = s."id" AND e."valueDate" BETWEEN s."from" AND s."to"
        AND e."kind" NOT IN ('OPENING', 'CORRECTION') AND $2::text IN ('', e."kind")
        AND $3::text IN ('', CASE WHEN e."amount" > 0 THEN 'in' ELSE 'out' END)
        AND CASE WHEN e."kind" = 'REVERSAL'
          THEN EXISTS (SELECT FROM "Booking" WHERE "id" = e."sourceId" AND "reversesId" IS NOT NULL)
          ELSE NOT EXISTS (SELECT FROM "CashEntry" WHERE "sourceId" = e."sourceId" AND "kind" = 'REVERSAL') END
        AND ($4::text = '' OR abs(e."amount") = s."amount" OR strpos(reference_key(concat_ws('|', e."memo", e."reference",
          (SELECT "content" ->> 'counterparty' FROM "Booking" WHERE "id" = e."sourceId"))), reference_key($4::text)) > 0)
      OFFSET 0
    ) e
  )
  SELECT json_build_object(
    'page', (SELECT coalesce(json_agg(p), '[]') FROM (
      SELECT "rank", "seq" FROM found ORDER BY "rank", "valueDate", "seq" OFFSET $5::text::int LIMIT $6::text::int) p),
    'totals', (SELECT coalesce(json_agg(t), '[]') FROM (
      SELECT "currency", CASE WHEN "amount" > 0 THEN 'in' ELSE 'out' END AS "direction", count(*) AS "count", abs(sum("amount"))::text AS "minor"
      FROM found GROUP BY 1, 2 ORDER BY "currency" <> 'CNY', 1, 2) t)
  )::text AS json`;

interface Found {
  page: { rank: number; seq: number }[];
  totals: { currency: Currency; direction: "in" | "out"; count: number; minor: string }[];
}

/** The entry that has this receipt number, if this person may read the day on which it was posted or now stands. */
async function findByNumber(actor: Actor, typed: string): Promise<(EntryKey & { valueDate: string }) | null> {
  const seq = seqInReceiptNumber(typed);
  if (seq === null) return null;
  const accounts = await findNamedAccounts(actor, {});
  const entries = await db().cashEntry.findMany({ where: { seq, accountId: { in: accounts.map(({ id }) => id) } } });
  for (const entry of entries) {
    const account = accounts.find(({ id }) => id === entry.accountId);
    if (!account || identityKey(receiptNumberOf(account.fundCode, entry)) !== identityKey(typed)) continue;
    const [{ valueDate } = entry] = await findCurrentEntries(db(), account.id, [seq]);
    const reach = await reachOf(actor, account.fundId);
    const granted = [valueDate, entry.valueDate].find((date) => reach.some((one) => covers(one, date)));
    if (granted) return { account, seq, valueDate: granted };
  }
  return null;
}

export async function findReceipt(actor: Actor, number: string): Promise<EntryKey> {
  const key = await findByNumber(actor, number);
  if (!key) throw notFound();
  return key;
}

/** Movements by fund, account, value date as last corrected, and order of posting. */
export async function findReceipts(
  actor: Actor,
  filter: ReceiptFilter,
  { skip = 0, take }: { skip?: number; take: number },
): Promise<FoundReceipts> {
  const { q = "", kind = "", direction = "" } = filter;
  const named = await findByNumber(actor, q);
  if (named) {
    const { account, valueDate } = named;
    const scope = await findPrintScope(actor, { fund: account.fundCode, account: account.id, to: valueDate });
    return { scope, keys: [named], count: 1, totals: [] };
  }
  const scope = await findPrintScope(actor, filter, (to) => (q ? addDays(to, -SEARCHED_DAYS) : to));
  const spans = scope.accounts.flatMap(({ id, currency, granted }, rank) => {
    const size = parseAmount(q.replace(/^-/, ""), currency);
    return granted.map((period) => ({ rank, id, currency, ...period, amount: size.ok ? String(size.value) : null }));
  });
  const asked = [JSON.stringify(spans), kind, direction, q, String(skip), String(take)];
  const { page, totals } = await queryJson<Found>(db(), FOUND, ...asked);
  return {
    scope,
    keys: page.flatMap(({ rank, seq }) => scope.accounts.slice(rank, rank + 1).map((account) => ({ account, seq }))),
    count: totals.reduce((sum, { count }) => sum + count, 0),
    totals: totals.map(({ minor, ...total }) => ({ ...total, amount: toDecimal(BigInt(minor), total.currency) })),
  };
}
