import type { ImportedLine } from "@/lib/domain/instructions/file-order";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";

const LINES = `
  SELECT coalesce(json_agg(json_build_object(
    'id', i."id", 'by', e."actorId", 'day', ((e."at" AT TIME ZONE 'UTC') + interval '8 hours')::date,
    'filename', e."body" #> '{source,filename}', 'line', e."body" #> '{source,line}'
  ) ORDER BY e."at", e."body" #> '{source,line}'), '[]')::text AS json
  FROM "Instruction" i
  JOIN "LogEntry" e ON e."subjectId" = i."id"::text AND e."logId" = i."fundId" AND e."subjectSeq" = 1
  WHERE i."id" = ANY ($1::text::uuid[]) AND i."origin" = 'import' AND e."kind" = 'instruction.create'
    AND jsonb_typeof(e."body" #> '{source,line}') = 'number'`;

/** The file and line of those that were imported, oldest first, as their first events recorded it. */
export const importedLines = (tx: Tx, ids: readonly string[]): Promise<ImportedLine[]> =>
  queryJson<ImportedLine[]>(tx, LINES, sqlArray(ids));
