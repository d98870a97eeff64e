import type { InstructionContent } from "@/lib/domain/instructions/content";
import type { Status } from "@/lib/domain/platform/instruction-statuses";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { toJson } from "@/lib/server/platform/database/staged-writes";

export interface Earlier {
  id: string;
  number: string;
  status: Status;
}

interface Sought {
  keys: string[];
  fundId?: string;
  number?: string;
}

interface Found {
  imported: Earlier | null;
  sameNumber: (Earlier & { content: InstructionContent }) | null;
}

// A draft that was thrown away before it was sent may be imported afresh. One that the custodian has seen may not.
const FIND = `
  SELECT coalesce(json_agg(json_build_object(
    'imported', (
      SELECT json_build_object('id', i."id", 'number', i."number", 'status', i."status")
      FROM "ImportedRow" m JOIN "Instruction" i ON i."id" = m."instructionId"
      WHERE m."managerId" = $1::uuid AND m."key" = ANY (r."keys") AND (i."status" <> 'CANCELLED' OR i."receivedAt" IS NOT NULL)
      LIMIT 1),
    'sameNumber', (
      SELECT json_build_object('id', i."id", 'number', i."number", 'status', i."status", 'content', i."content")
      FROM "Instruction" i
      WHERE i."fundId" = r."fundId" AND identity_key(i."number") = identity_key(r."number") AND i."channel" = 'electronic'
      ORDER BY i."number" <> r."number" LIMIT 1)
  ) ORDER BY r."position"), '[]')::text AS json
  FROM jsonb_to_recordset($2::text::jsonb) r("position" int, "keys" text[], "fundId" uuid, "number" text)`;

/** For each row, the instruction that it has already become, and the one that has its number. */
export const findEarlier = (tx: Tx, managerId: string, rows: Sought[]): Promise<Found[]> =>
  queryJson<Found[]>(tx, FIND, managerId, toJson(rows.map((row, position) => ({ ...row, position }))));
