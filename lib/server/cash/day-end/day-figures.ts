import { NEAR_DAYS } from "@/lib/domain/cash/expected";
import { addDays, momentAt } from "@/lib/domain/platform/time";
import { isAccountOf } from "@/lib/server/cash/accounts/find-account";
import { AWAITS_LINE } from "@/lib/server/cash/statements/matching";
import type { DaySignOff } from "@/lib/server/generated/prisma/client";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";

/** One account's day. Amounts are minor units. */
export interface DayFigures {
  id: string;
  books: string;
  bank: string | null;
  /** A person typed the bank's balance. */
  typed: boolean;
  bankBefore: string | null;
  mayHaveMoved: boolean;
  unmatched: number;
  explained: number;
  absent: number;
  straddling: number;
  signOff: Pick<DaySignOff, "round" | "status" | "content" | "note" | "reason"> | null;
}

/** SQL: the balance of the account `a` at the end of a day, counted back from the present. */
export const bookBalanceOn = (date: string): string => `
  a."balance" - (SELECT coalesce(sum("amount"), 0) FROM "CashEntry" WHERE "accountId" = a."id" AND "valueDate" > ${date})`;

/** SQL: the bank's balances of the account `a` on the days `d` that pass, the one that counts first. */
export const bankBalancesWhere = (days: string): string => `
  SELECT d."date", d."closing", s."name" IS NULL AS "typed"
  FROM "StatementDay" d JOIN "Statement" s ON s."id" = d."statementId"
  WHERE d."accountId" = a."id" AND ${days} AND d."closing" IS NOT NULL AND s."withdrawnAt" IS NULL
  ORDER BY d."date" DESC, s."number" DESC`;

/** A payment confirmed after its line came is as good as tied, though the job has yet to record it. */
const AS_GOOD_AS_TIED = `
  (o."accountId", o."amount", o."date") = (e."accountId", e."amount", e."valueDate") AND o."status" = 'open'
  AND reference_key(o."bookAs") = reference_key(e."reference")`;

const OPEN_LINES = `
  SELECT count(*) FILTER (WHERE o."status" = 'open') AS "unmatched", count(*) FILTER (WHERE o."status" = 'explained') AS "explained"
  FROM "StatementLine" o
  WHERE o."status" IN ('open', 'explained') AND o."fundId" = a."fundId" AND o."accountId" = a."id" AND o."date" <= $2
    AND NOT EXISTS (SELECT FROM "CurrentEntry" e WHERE ${AS_GOOD_AS_TIED} AND ${AWAITS_LINE} OFFSET 0)`;

/** No entry was absent up to a day that was signed without a break, so years of history need not be read again. */
const LAST_CLEAN_DAY = `
  SELECT coalesce((
    SELECT "date" FROM "DaySignOff" WHERE "accountId" = a."id" AND "date" < $2 AND "content" -> 'breaks' = '[]'
    ORDER BY "date" DESC LIMIT 1
  ), '') AS "date"`;

const ABSENT_ENTRIES = `
  SELECT count(*) FROM (SELECT * FROM "CurrentEntry" WHERE "accountId" = a."id" AND "valueDate" > clean."date" AND "valueDate" <= $2 OFFSET 0) e
  WHERE ${AWAITS_LINE} AND NOT EXISTS (SELECT FROM "StatementLine" o WHERE ${AS_GOOD_AS_TIED} OFFSET 0) AND EXISTS (
    SELECT FROM "StatementDay" d JOIN "Statement" s ON s."id" = d."statementId"
    WHERE d."accountId" = a."id" AND d."date" >= e."valueDate" AND s."withdrawnAt" IS NULL AND s."name" IS NOT NULL
      AND EXISTS (SELECT FROM "StatementDay" b WHERE b."statementId" = s."id" AND b."date" <= e."valueDate") OFFSET 0)`;

const STRADDLING = `
  SELECT count(*) FROM "StatementLine" l, LATERAL (
    SELECT * FROM "CurrentEntry" WHERE "accountId" = l."accountId" AND "seq" = l."entrySeq" OFFSET 0
  ) e WHERE l."accountId" = a."id" AND l."date" BETWEEN $3 AND $4 AND (l."date" <= $2) <> (e."valueDate" <= $2)`;

const MAY_HAVE_MOVED = `
  EXISTS (SELECT FROM "CashEntry" WHERE "accountId" = a."id" AND "valueDate" = $2 AND "kind" <> 'OPENING') OR EXISTS (
    SELECT FROM "Instruction" i WHERE i."fundId" = a."fundId" AND i."status" = 'PAYING' AND i."flow" IN ('pay', 'transfer')
      AND i."releasedAt" < $5::text::timestamptz AND (i."toAccount" = a."id" OR ${isAccountOf("a", "i")}))`;

const FIGURES = `
  SELECT coalesce(json_agg(r), '[]')::text AS json FROM (
    SELECT a."id", (${bookBalanceOn("$2")})::text AS "books", bank."closing"::text AS "bank",
      coalesce(bank."typed", false) AS "typed", earlier."closing"::text AS "bankBefore", (${MAY_HAVE_MOVED}) AS "mayHaveMoved",
      lines.*, (${ABSENT_ENTRIES}) AS "absent", (${STRADDLING}) AS "straddling",
      (SELECT to_json(s) FROM (
        SELECT "round", "status", "content", "note", "reason" FROM "DaySignOff"
        WHERE "accountId" = a."id" AND "date" = $2 ORDER BY "round" DESC LIMIT 1
      ) s) AS "signOff"
    FROM "Account" a
    LEFT JOIN LATERAL (${bankBalancesWhere(`d."date" = $2`)} LIMIT 1) bank ON true
    LEFT JOIN LATERAL (${bankBalancesWhere(`d."date" < $2`)} LIMIT 1) earlier ON true
    CROSS JOIN LATERAL (${OPEN_LINES}) lines CROSS JOIN LATERAL (${LAST_CLEAN_DAY} OFFSET 0) clean
    WHERE a."id" = ANY ($1::text::uuid[])
  ) r`;

/**
 * Any number of accounts' days in one statement. It only counts the breaks that `loadDayContent` lists. A signature is
 * checked against that list, so nothing that this missed could be signed as agreed.
 */
export function readDayFigures(tx: Tx, accountIds: string[], date: string): Promise<DayFigures[]> {
  const [near, end] = [[addDays(date, -NEAR_DAYS), addDays(date, NEAR_DAYS)], momentAt(addDays(date, 1), "00:00")];
  return queryJson(tx, FIGURES, sqlArray(accountIds), date, ...near, end.toISOString());
}
