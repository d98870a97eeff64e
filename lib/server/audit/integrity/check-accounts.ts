import { PARTICULARS } from "@/lib/domain/cash/account-change";
import { entriesOf, FUND_CODE } from "./compare";

/** SQL: one JSON array for each of the fund's accounts, as the table has it. */
export const STORED_ACCOUNTS = `
  SELECT jsonb_build_array("id", "currency", "isMain", "openedOn", "closedOn",
    jsonb_build_object(${PARTICULARS.map((name) => `'${name}', "${name}"`).join(", ")}))
  FROM "Account" WHERE "fundId" = $1::uuid`;

// The log has no id for an account that opened with its fund, which goes by its currency.
const STEPS = `
  SELECT e."seq", a ->> 'currency' AS "currency", true AS "isMain", NULL AS "change", NULL AS "day",
    (SELECT "id"::text FROM "Account" WHERE "fundId" = $1::uuid AND "currency" = a ->> 'currency' AND "isMain") AS "id",
    '{"kind": "CUSTODY", "bankCode": null, "bic": null}'::jsonb || (a - 'currency' - 'openingBalance') AS "particulars"
  FROM (${entriesOf("fund.confirm")}) e, jsonb_array_elements(e."body" #> '{content,accounts}') a
  UNION ALL
  SELECT e."seq", e."body" #>> '{content,currency}', e."body" #> '{cash,account}' IS NULL, e."body" #>> '{content,change}',
    to_char(e."at" AT TIME ZONE 'UTC' + interval '8 hours', 'YYYY-MM-DD'), e."body" #>> '{content,account}',
    e."body" #> '{content,particulars}'
  FROM (${entriesOf("account.confirm")}) e`;

const WOUND_UP_ON = `
  SELECT "body" ->> 'closedOn' FROM (${entriesOf("fund.close")}) e WHERE "body" #>> '{agreed,content,kind}' = 'closing'`;

/** SQL: the same, as the fund's opening and the confirmed changes leave each. */
export const LOGGED_ACCOUNTS = `
  SELECT jsonb_build_array("id", (array_agg("currency" ORDER BY "seq"))[1], (array_agg("isMain" ORDER BY "seq"))[1],
    min("day") FILTER (WHERE "change" = 'add'), coalesce(min("day") FILTER (WHERE "change" = 'close'), (${WOUND_UP_ON})),
    (array_agg("particulars" ORDER BY "seq" DESC))[1])
  FROM (${STEPS}) steps GROUP BY "id"`;

/** The second admin signs what the row says, and the row's side says who that may be. */
export const ACCOUNT_CHANGES = `
  WITH logged AS (
    SELECT p."subjectId" AS "id", p."body" -> 'content' AS "content", p."actorId", o."kind"::text AS "side",
      CASE d."kind" WHEN 'account.confirm' THEN 'confirmed' WHEN 'account.decline' THEN 'declined'
        WHEN 'account.withdraw' THEN 'withdrawn' ELSE 'pending' END AS "status"
    FROM (${entriesOf("account.propose")}) p
    LEFT JOIN (${entriesOf("account.confirm", "account.decline", "account.withdraw")}) d ON d."subjectId" = p."subjectId"
    LEFT JOIN "Person" who ON who."id" = p."actorId" LEFT JOIN "Organisation" o ON o."id" = who."organisationId"
  )
  SELECT coalesce(l."content", s."content") #>> '{particulars,number}' AS "record", '/cash/' || ${FUND_CODE} || '/accounts' AS "href"
  FROM logged l FULL JOIN (SELECT * FROM "AccountChange" WHERE "fundId" = $1::uuid) s ON s."id"::text = l."id"
  WHERE (s."content", s."proposedById", s."side", s."status") IS DISTINCT FROM (l."content", l."actorId", l."side", l."status")`;
