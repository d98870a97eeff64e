import { entriesOf } from "./compare";

/** Rules read a matter's row, and an opinion is printed from it. */
export const MATTERS = `
  WITH logged AS (
    SELECT p."subjectId" AS "id", p."body" AS "proposal", p."body" -> 'content' AS "content", p."actorId",
      d."actorId" AS "deciderId", d."body" ->> 'remarks' AS "remarks",
      CASE d."kind" WHEN 'matter.confirm' THEN 'confirmed' WHEN 'matter.decline' THEN 'declined'
        WHEN 'matter.withdraw' THEN 'withdrawn' ELSE 'pending' END AS "status"
    FROM (${entriesOf("matter.propose")}) p
    LEFT JOIN (${entriesOf("matter.confirm", "matter.decline", "matter.withdraw")}) d ON d."subjectId" = p."subjectId"
  )
  SELECT coalesce(l."content", s."content") ->> 'title' AS "record", '/matters/' || s."id" AS "href"
  FROM logged l FULL JOIN (SELECT * FROM "Matter" WHERE "fundId" = $1::uuid) s ON s."id"::text = l."id"
  WHERE (s."content", s."kind", s."courseId"::text, s."date", s."key", s."answerBy", s."proposedById", s."decidedById", s."status", s."remarks")
    IS DISTINCT FROM (l."content", l."content" ->> 'kind', l."content" ->> 'courseId', l."content" ->> 'date',
      l."proposal" ->> 'key', l."proposal" ->> 'answerBy', l."actorId", l."deciderId", l."status", l."remarks")`;
