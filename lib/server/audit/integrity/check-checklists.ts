import { entriesOf } from "./compare";

export const CHECKLISTS = `
  SELECT coalesce(l."body" #>> '{content,to}', s."periodEnd") AS "record", '/checklists/' || s."id" AS "href"
  FROM (${entriesOf("checklist.sign")}) l
  FULL JOIN (SELECT * FROM "SignedChecklist" WHERE "fundId" = $1::uuid) s ON s."id"::text = l."subjectId"
  WHERE (s."content", s."answers", s."periodStart", s."periodEnd", s."version"::text, s."exceptions"::text, s."signedById")
    IS DISTINCT FROM (l."body" -> 'content', l."body" -> 'answers', l."body" #>> '{content,from}',
      l."body" #>> '{content,to}', l."body" ->> 'version', l."body" ->> 'exceptions', l."actorId")`;
