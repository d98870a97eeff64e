/** Apart from the instruction's own subject, whose entries are numbered by its version. */
export const SUBJECT_PREFIX = "paper:";

const paper = `
  SELECT json_build_object('arrival', p."arrival", 'notes', (
    SELECT coalesce(json_agg(e."body" ORDER BY e."subjectSeq"), '[]') FROM "LogEntry" e
    WHERE e."subjectId" = '${SUBJECT_PREFIX}' || p."id" AND e."logId" = p."fundId" AND e."kind" <> 'paper.record'
  )) FROM "Paper" p WHERE i."origin" = 'paper' AND p."id" = i."id" AND p."status" = 'entered'`;

const cancellationPending = `
  SELECT EXISTS (SELECT FROM "Paper" p WHERE p."instructionId" = i."id" AND p."kind" = 'cancellation' AND p."status" = 'pending')`;

export const PAPER_FACT_SOURCES = { paper, cancellationPending };
