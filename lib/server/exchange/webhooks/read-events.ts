import type { FundEvent } from "@/lib/domain/exchange/event";
import type { Side } from "@/lib/domain/platform/actor";
import { toIso } from "@/lib/domain/platform/time";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db } from "@/lib/server/platform/runtime";

type Stored = Omit<FundEvent["data"], "instruction"> & {
  kind: string;
  at: string;
  instruction: FundEvent["data"]["instruction"] | null;
};

const EVENTS = `
  SELECT coalesce(json_agg(t ORDER BY t."seq"), '[]')::text AS json FROM (
    SELECT f."code" AS "fundCode", e."seq", e."subjectId", e."kind", e."at",
      CASE WHEN e."kind" LIKE 'instruction.%' THEN (
        SELECT json_build_object(
          'number', i."number", 'version', e."subjectSeq", 'from', e."body" -> 'from', 'status', e."body" -> 'to',
          'reason', e."body" -> 'reason', 'reasonCode', e."body" -> 'reasonCode', 'bankReference', e."body" -> 'bankReference')
        FROM "Instruction" i WHERE i."id" = e."subjectId"::uuid
      ) END AS "instruction"
    FROM "LogEntry" e JOIN "Fund" f ON f."id" = e."logId"
    WHERE e."logId" = $1::uuid AND e."audience" IN ('both', $2::text) AND e."seq" >= $3::text::int AND e."seq" < $4::text::int
    ORDER BY e."seq" LIMIT $5::text::int
  ) t`;

export const eventId = (fundId: string, seq: number): string => `evt_${fundId.replaceAll("-", "")}_${seq}`;

/** One side's events from `from` up to, and without, `to`. */
export async function readEvents(
  fundId: string,
  side: Side,
  { from, to, limit }: { from: number; to: number; limit: number },
): Promise<FundEvent[]> {
  const stored = await queryJson<Stored[]>(db(), EVENTS, fundId, side, ...[from, to, limit].map(String));
  return stored.map(({ kind, at, instruction, ...data }) => ({
    id: eventId(fundId, data.seq),
    type: kind,
    timestamp: toIso(new Date(at)),
    data: { ...data, instruction: instruction ?? undefined },
  }));
}
