import type { MoneyFaultFinder } from "@/lib/server/platform/alarms/money-fault";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { namedAmong } from "./alarms";

const FAILED_ALONE = `
  SELECT coalesce(json_agg(found), '[]')::text AS json FROM (
    SELECT min(e."body" #>> '{actor,name}') AS "name",
      json_agg(json_build_object('instructionId', i."id", 'number', i."number") ORDER BY e."seq") AS "payments"
    FROM "Instruction" i JOIN "LogEntry" e ON e."subjectId" = i."id"::text AND e."logId" = i."fundId"
    WHERE i."fundId" = $1::uuid AND i."status" = 'FAILED' AND e."kind" = 'instruction.fail'
      AND e."body" ->> 'agent' = 'bank' AND e."body" #>> '{source,registered}' IS NULL
    GROUP BY e."actorId" ORDER BY e."actorId"
  ) found`;

interface Found {
  name: string;
  payments: { instructionId: string; number: string }[];
}

/**
 * Payments that an answer failed before payment systems were registered. The log does not say whether a program or a
 * person brought it, so all are reported, in one alarm for each name.
 */
export const findFailedAlone: MoneyFaultFinder = async (tx, fundId) =>
  (await queryJson<Found[]>(tx, FAILED_ALONE, fundId)).map(({ name, payments }) => ({
    kind: "failedAlone",
    ...namedAmong(payments),
    params: { name, count: payments.length },
  }));
