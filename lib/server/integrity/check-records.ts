import type { FundRef } from "@/lib/server/access/funds";
import type { Mismatch } from "@/lib/server/evidence/log-alarm";
import { db } from "@/lib/server/platform/runtime";

/* Each comparison is one statement, and so sees the tables and the log at one moment. $1 is the fund's id. */

const NOTICES = `
  WITH logged AS (
    SELECT "subjectId" AS "id",
      (array_agg("body") FILTER (WHERE "kind" = 'notice.propose'))[1] AS "proposal",
      (array_agg("body") FILTER (WHERE "kind" = 'notice.confirm'))[1] AS "confirmation",
      min("at") FILTER (WHERE "kind" = 'notice.propose') AS "proposedAt",
      min("at") FILTER (WHERE "kind" IN ('notice.confirm', 'notice.decline', 'notice.withdraw')) AS "decidedAt",
      CASE WHEN bool_or("kind" = 'notice.confirm') THEN 'confirmed' WHEN bool_or("kind" = 'notice.decline') THEN 'declined'
        WHEN bool_or("kind" = 'notice.withdraw') THEN 'withdrawn' ELSE 'proposed' END AS "status"
    FROM "LogEntry" WHERE "logId" = $1::uuid AND "kind" LIKE 'notice.%' GROUP BY "subjectId"
  ), stored AS (
    SELECT n.*, f."effectiveAt", f."rank" FROM "Notice" n JOIN "NoticeFund" f ON f."noticeId" = n."id" WHERE f."fundId" = $1::uuid
  )
  SELECT coalesce(l."proposal" ->> 'number', s."number", l."id") AS "record", '/notices/' || s."id" AS "href"
  FROM logged l FULL JOIN stored s ON s."id"::text = l."id"
  WHERE (s."content", s."digest", s."number", s."status", s."proposedAt", s."decidedAt", s."effectiveAt", s."rank"::text)
    IS DISTINCT FROM (
      l."proposal" -> 'content', l."proposal" #>> '{signed,digest}', l."proposal" ->> 'number', l."status", l."proposedAt",
      l."decidedAt", (l."confirmation" ->> 'effectiveAt')::timestamptz, coalesce(l."confirmation" ->> 'rank', '0'))`;

const TERMS = `
  SELECT t."version"::text AS "record", NULL AS "href" FROM "TermsVersion" t WHERE t."fundId" = $1::uuid AND NOT EXISTS (
    SELECT FROM "LogEntry" e WHERE e."logId" = t."fundId" AND e."kind" ~ '^(fund|terms)[.]'
      AND e."body" ->> 'termsId' = t."id"::text AND e."body" #> '{content,terms}' = t."terms"
  )`;

// A logged amount has all its currency's decimals, so without the point it is in minor units.
const minorUnits = (member: string): string => `replace(l."cash" ->> '${member}', '.', '')::numeric`;

const CASH_ENTRIES = `
  WITH logged AS (
    SELECT "body" -> 'cash' AS "cash", "at", "subjectId" FROM "LogEntry"
    WHERE "logId" = $1::uuid AND jsonb_typeof("body" -> 'cash') = 'object'
  ), stored AS (
    SELECT c.*, a."currency" FROM "CashEntry" c JOIN "Account" a ON a."id" = c."accountId" WHERE a."fundId" = $1::uuid
  )
  SELECT coalesce(s."currency" || ' #' || s."seq", concat(l."cash" ->> 'currency', ' #', l."cash" ->> 'seq')) AS "record",
    '/cash/' || (SELECT "code" FROM "Fund" WHERE "id" = $1::uuid) AS "href"
  FROM logged l FULL JOIN stored s ON s."currency" = l."cash" ->> 'currency' AND s."seq"::text = l."cash" ->> 'seq'
  WHERE (s."kind", s."amount"::numeric, s."balanceAfter"::numeric, s."valueDate", s."at") IS DISTINCT FROM
    (l."cash" ->> 'kind', ${minorUnits("amount")}, ${minorUnits("balanceAfter")}, l."cash" ->> 'valueDate', l."at")`;

const ACCOUNTS = `
  SELECT a."currency" AS "record", '/cash/' || f."code" AS "href"
  FROM "Account" a JOIN "Fund" f ON f."id" = a."fundId",
    LATERAL (SELECT coalesce(sum("amount"), 0) AS "balance", count(*) AS "count" FROM "CashEntry" WHERE "accountId" = a."id") e,
    LATERAL (
      SELECT coalesce(sum("amount"), 0) AS "held" FROM "Instruction"
      WHERE "fundId" = a."fundId" AND "currency" = a."currency" AND "status" = 'PAYING'
    ) i
  WHERE a."fundId" = $1::uuid AND (a."balance" <> e."balance" OR a."entryCount" <> e."count" OR a."held" <> i."held")`;

const COMPARISONS = {
  noticeDiffers: NOTICES,
  termsDiffer: TERMS,
  cashEntryDiffers: CASH_ENTRIES,
  accountDiffers: ACCOUNTS,
};

/** Notices, terms and cash against the log. `limit` bounds each kind. */
export async function* checkRecords(fund: FundRef, limit: number): AsyncGenerator<Mismatch> {
  const client = await db();
  for (const [kind, sql] of Object.entries(COMPARISONS)) {
    const rows = await client.$queryRawUnsafe<{ record: string; href: string | null }[]>(
      `${sql} ORDER BY 1 LIMIT ${limit}`,
      fund.id,
    );
    for (const { record, href } of rows) yield { kind, record, href: href ?? undefined };
  }
}
