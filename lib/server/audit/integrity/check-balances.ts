import { entriesOf } from "./compare";

/** The approver signs what the row says, and the print shows it. */
export const BALANCE_CONFIRMATIONS = `
  WITH logged AS (
    SELECT p."subjectId" AS "id", p."body" -> 'content' AS "content", p."actorId", d."actorId" AS "deciderId",
      CASE d."kind" WHEN 'balance.confirm' THEN 'confirmed' WHEN 'balance.decline' THEN 'declined'
        WHEN 'balance.withdraw' THEN 'withdrawn' ELSE 'pending' END AS "status"
    FROM (${entriesOf("balance.propose")}) p
    LEFT JOIN (${entriesOf("balance.confirm", "balance.decline", "balance.withdraw")}) d ON d."subjectId" = p."subjectId"
  )
  SELECT coalesce(l."content", s."content") ->> 'number' AS "record", '/receipts/balances/' || s."id" AS "href"
  FROM logged l FULL JOIN (SELECT * FROM "BalanceConfirmation" WHERE "fundId" = $1::uuid) s ON s."id"::text = l."id"
  WHERE (s."content", s."date", s."auditorId"::text, s."proposedById", s."decidedById", s."status") IS DISTINCT FROM
    (l."content", l."content" ->> 'date', l."content" #>> '{auditor,id}', l."actorId", l."deciderId", l."status")`;
