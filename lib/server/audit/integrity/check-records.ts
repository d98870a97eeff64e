import type { Side } from "@/lib/domain/platform/actor";
import { isAccountOf } from "@/lib/server/cash/accounts/find-account";
import { ACCOUNT_CHANGES, LOGGED_ACCOUNTS, STORED_ACCOUNTS } from "./check-accounts";
import { BALANCE_CONFIRMATIONS } from "./check-balances";
import { MATTERS } from "./check-matters";
import { SUPERVISION_COMPARISONS } from "./check-supervision";
import { type Comparisons, entriesOf, FUND_CODE } from "./compare";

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

/** SQL for the account `a`: `key` is how the log names it, and `label` how an alarm does. */
const ACCOUNT_NAMES = `a."currency" || CASE WHEN a."isMain" THEN '' ELSE a."id"::text END AS "key",
  a."currency" || CASE WHEN a."isMain" THEN '' ELSE ' ' || a."number" END AS "label"`;
const keyIn = (json: string): string => `concat(${json} ->> 'currency', ${json} ->> 'account')`;

const CASH_ENTRIES = `
  WITH logged AS (
    SELECT leg."cash", e."at" FROM "LogEntry" e, LATERAL (VALUES (e."body" -> 'cash'), (e."body" -> 'otherLeg')) leg("cash")
    WHERE e."logId" = $1::uuid AND jsonb_typeof(leg."cash") = 'object'
  ), stored AS (
    SELECT c.*, ${ACCOUNT_NAMES} FROM "CashEntry" c JOIN "Account" a ON a."id" = c."accountId" WHERE a."fundId" = $1::uuid
  )
  SELECT coalesce(s."label" || ' #' || s."seq", concat(l."cash" ->> 'currency', ' #', l."cash" ->> 'seq')) AS "record",
    '/cash/' || ${FUND_CODE} AS "href"
  FROM logged l FULL JOIN stored s ON s."key" = ${keyIn('l."cash"')} AND s."seq"::text = l."cash" ->> 'seq'
  WHERE (s."kind", s."amount"::numeric, s."balanceAfter"::numeric, s."valueDate", s."at") IS DISTINCT FROM
    (l."cash" ->> 'kind', ${minorUnits("amount")}, ${minorUnits("balanceAfter")}, l."cash" ->> 'valueDate', l."at")`;

const ACCOUNTS = `
  SELECT a."label" AS "record", '/cash/' || f."code" AS "href"
  FROM (SELECT a.*, ${ACCOUNT_NAMES} FROM "Account" a) a JOIN "Fund" f ON f."id" = a."fundId",
    LATERAL (SELECT coalesce(sum("amount"), 0) AS "balance", count(*) AS "count" FROM "CashEntry" WHERE "accountId" = a."id") e,
    LATERAL (
      SELECT coalesce(sum("amount"), 0) AS "held" FROM "Instruction" o
      WHERE ${isAccountOf("a", "o")} AND o."status" = 'PAYING' AND o."flow" IN ('pay', 'transfer')
    ) i
  WHERE a."fundId" = $1::uuid AND (a."balance" <> e."balance" OR a."entryCount" <> e."count" OR a."held" <> i."held")`;

const partyOn = (side: Side): string =>
  `CASE j."content" ->> 'side' WHEN '${side}' THEN j."content" #>> '{organisation,id}' ELSE p."content" ->> '${side}Id' END`;

// Who its two sides are, which terms are in force, its name, whether it has closed, and which accounts pay.
const FUND = `
  WITH confirmed AS (${entriesOf("fund.confirm", "terms.confirm")})
  SELECT coalesce(p."content" ->> 'code', f."code") AS "record", '/funds/' || f."code" AS "href"
  FROM "Fund" f LEFT JOIN (SELECT "body" -> 'content' AS "content" FROM (${entriesOf("fund.propose")}) e) p ON true
    LEFT JOIN (SELECT "body" -> 'content' AS "content" FROM (${entriesOf("join.confirm")}) e) j ON true
  WHERE f."id" = $1::uuid AND (
    split_part(f."code", '~', 1), f."managerId"::text, f."custodianId"::text, f."absentSide", f."status" = 'open', f."termsId"::text,
    f."name", f."closedOn", ARRAY(${STORED_ACCOUNTS} ORDER BY 1)
  ) IS DISTINCT FROM (
    p."content" ->> 'code', ${partyOn("manager")}, ${partyOn("custodian")},
    CASE WHEN j."content" IS NULL THEN p."content" #>> '{absent,side}' END, EXISTS (SELECT FROM confirmed),
    (SELECT "body" ->> 'termsId' FROM confirmed ORDER BY "seq" DESC LIMIT 1),
    coalesce((SELECT "body" #>> '{agreed,content,values,newName}' FROM (${entriesOf("fund.rename")}) e ORDER BY "seq" DESC LIMIT 1),
      p."content" ->> 'name'),
    (SELECT "body" ->> 'closedOn' FROM (${entriesOf("fund.close")}) e), ARRAY(${LOGGED_ACCOUNTS} ORDER BY 1)
  )`;

const CORRECTED_ENTRIES = `
  WITH logged AS (
    SELECT e."subjectId", e."body" #>> '{content,currency}' AS "currency", named."key", change,
      row_number() OVER (PARTITION BY named."key", change -> 'entrySeq' ORDER BY e."seq") AS "round"
    FROM (${entriesOf("correction.approve")}) e, jsonb_array_elements(e."body" #> '{content,changes}') change,
      LATERAL (SELECT ${keyIn(`e."body" -> 'content'`)}) named("key")
  ), stored AS (
    SELECT c.*, ${ACCOUNT_NAMES} FROM "CorrectedEntry" c JOIN "Account" a ON a."id" = c."accountId" WHERE a."fundId" = $1::uuid
  )
  SELECT coalesce(s."label" || ' #' || s."entrySeq", concat(l."currency", ' #', l.change ->> 'entrySeq')) AS "record",
    '/cash/' || ${FUND_CODE} AS "href"
  FROM logged l FULL JOIN stored s
    ON s."correctionId"::text = l."subjectId" AND s."key" = l."key" AND s."entrySeq"::text = l.change ->> 'entrySeq'
  WHERE (s."reference", s."valueDate", s."round"::bigint)
    IS DISTINCT FROM (l.change #>> '{to,reference}', l.change #>> '{to,valueDate}', l."round")`;

/** A fund's agreements and cash. */
export const RECORD_COMPARISONS: Comparisons = {
  fundDiffers: FUND,
  noticeDiffers: NOTICES,
  termsDiffer: TERMS,
  cashEntryDiffers: `(${CASH_ENTRIES}) UNION (${CORRECTED_ENTRIES})`,
  accountDiffers: ACCOUNTS,
  accountChangeDiffers: ACCOUNT_CHANGES,
  balanceDiffers: BALANCE_CONFIRMATIONS,
  matterDiffers: MATTERS,
  ...SUPERVISION_COMPARISONS,
};
