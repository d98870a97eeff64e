import { OPEN, PENDING } from "@/lib/domain/platform/instruction-statuses";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db, now } from "@/lib/server/platform/runtime";

export const NEAR_MINUTES = 30;
export const QUEUED = [...PENDING, ...OPEN, "PAYING"];

/** About the whole installation, so every instance gives the same. None names a fund or a party. */
export interface Figures {
  queue: { status: string; count: number; near: number; overdue: number }[];
  checkpointAgeSeconds: number;
  jobsWaiting: number;
  openAlarms: number;
  fundsToRecover: number;
}

// The first condition on status is that of the queues' partial indexes.
const FIGURES = `
  SELECT json_build_object(
    'queue', (SELECT coalesce(json_agg(q), '[]') FROM (
      SELECT "status", count(*) AS "count", count(*) FILTER (WHERE "due" < $1::timestamptz) AS "overdue",
        count(*) FILTER (WHERE "due" BETWEEN $1::timestamptz AND $1::timestamptz + interval '${NEAR_MINUTES} minutes') AS "near"
      FROM (
        SELECT "status", CASE WHEN "receivedAt" IS NULL THEN "deadline" ELSE "dueAt" END AS "due" FROM "Instruction"
        WHERE "status" NOT IN ('EXECUTED', 'FAILED', 'BOUNCED', 'REJECTED', 'CANCELLED') AND "status" <> 'DRAFT'
      ) i GROUP BY "status"
    ) q),
    'checkpointAgeSeconds', (
      SELECT greatest(0, extract(epoch FROM $1::timestamptz - min((
        SELECT e."at" FROM "LogEntry" e
        WHERE e."logId" = l."id" AND e."seq" = coalesce((SELECT max("size") FROM "Checkpoint" WHERE "logId" = l."id"), 0)
      )))) FROM "Log" l
    ),
    'jobsWaiting', (SELECT count(*) FROM pgboss.job WHERE state < 'active' AND start_after <= now()),
    'openAlarms', (SELECT count(*) FROM "Alarm" WHERE "acknowledgedAt" IS NULL),
    'fundsToRecover', (SELECT count(*) FROM "Reconciliation" WHERE "approvedAt" IS NULL)
  )::text AS json`;

export function readFigures(): Promise<Figures> {
  return queryJson<Figures>(db(), FIGURES, now().toISOString());
}
