const entryOf = (entry: string, instruction: string, action: string): string =>
  `${entry}."subjectId" = ${instruction}."id"::text AND ${entry}."logId" = ${instruction}."fundId"
   AND ${entry}."kind" = 'instruction.${action}'`;

const feeIn = (entry: string): string => `${entry}."body" #> '{source,fee}'`;

const fee = `SELECT ${feeIn("e")} FROM "LogEntry" e WHERE i."origin" = 'rule' AND ${entryOf("e", "i", "receive")} LIMIT 1`;

const feeUsedBy = `
  SELECT o."number" FROM "LogEntry" e, "Instruction" o, "LogEntry" oe
  WHERE i."origin" = 'rule' AND ${entryOf("e", "i", "receive")}
    AND o."fundId" = i."fundId" AND o."type" = i."type" AND o."type" IN ('MANAGEMENT_FEE', 'CUSTODY_FEE', 'SALES_FEE')
    AND o."period" = i."period" AND o."origin" = 'rule'
    AND ${entryOf("oe", "o", "receive")} AND oe."seq" < e."seq"
    AND ${feeIn("oe")} -> 'attempt' = ${feeIn("e")} -> 'attempt'
  ORDER BY oe."seq" LIMIT 1`;

// The log's order decides between a notice and a redate of the same moment.
const noticeAtEntry = `
  SELECT json_build_object('id', n."id", 'digest', n."digest", 'content', n."content")
  FROM "NoticeFund" nf JOIN "Notice" n ON n."id" = nf."noticeId"
  WHERE nf."fundId" = i."fundId" AND nf."effectiveAt" <= e."at" AND EXISTS (
    SELECT FROM "LogEntry" c
    WHERE c."subjectId" = n."id"::text AND c."logId" = i."fundId" AND c."kind" = 'notice.confirm' AND c."seq" < e."seq")
  ORDER BY nf."effectiveAt" DESC, nf."rank" DESC LIMIT 1`;

const redateNotices = `
  SELECT coalesce(json_object_agg(e."subjectSeq" - 1, (${noticeAtEntry})), '{}') FROM "LogEntry" e
  WHERE i."progress" -> 'warrants' IS NOT NULL AND ${entryOf("e", "i", "redate")}`;

const custodianPeople = `
  SELECT coalesce(json_agg(p."id"), '[]') FROM "SigningKey" k JOIN "Person" p ON p."id" = k."personId"
  WHERE p."organisationId" = i."custodianId" AND k."fingerprint" = ANY (ARRAY(
    SELECT jsonb_path_query(i."progress" - 'steps', '$.*[*].signed.keyFingerprint') #>> '{}'))`;

/** SQL for the Mandate of the instruction `i`. */
export const mandate = `
  SELECT json_build_object(
    'fee', (${fee}), 'feeUsedBy', (${feeUsedBy}), 'redateNotices', (${redateNotices}), 'custodianPeople', (${custodianPeople}))`;
