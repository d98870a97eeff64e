import type { InstructionContent } from "@/lib/domain/instructions/content";
import type { Channel } from "@/lib/domain/platform/instruction-types";
import type { Status } from "@/lib/domain/platform/instruction-statuses";
import { isDiscarded } from "@/lib/server/instructions/lifecycle/assign-identities";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { toJson } from "@/lib/server/platform/database/staged-writes";

export interface Earlier {
  id: string;
  number: string;
  status: Status;
  version: number;
  content: InstructionContent;
}

interface Sought {
  keys: string[];
  fundId?: string;
  number?: string;
}

interface Found {
  imported: Earlier | null;
  /** Those with its number, on paper too. The likeliest is first. */
  namesakes: (Earlier & { channel: Channel; discarded: boolean })[];
}

const EARLIER = `'id', i."id", 'number', i."number", 'status', i."status", 'version', i."version", 'content', i."content"`;

// A draft that was thrown away before it was sent may be imported afresh. One that the custodian has seen may not.
const FIND = `
  SELECT coalesce(json_agg(json_build_object(
    'imported', (
      SELECT json_build_object(${EARLIER})
      FROM "ImportedRow" m JOIN "Instruction" i ON i."id" = m."instructionId"
      WHERE m."managerId" = $1::uuid AND m."key" = ANY (r."keys") AND NOT ${isDiscarded("i")}
      LIMIT 1),
    'namesakes', (
      SELECT coalesce(json_agg(json_build_object(
        ${EARLIER}, 'channel', i."channel", 'discarded', ${isDiscarded("i")}
      ) ORDER BY ${isDiscarded("i")}, i."channel", i."number" <> r."number"), '[]')
      FROM "Instruction" i WHERE i."fundId" = r."fundId" AND identity_key(i."number") = identity_key(r."number"))
  ) ORDER BY r."position"), '[]')::text AS json
  FROM jsonb_to_recordset($2::text::jsonb) r("position" int, "keys" text[], "fundId" uuid, "number" text)`;

/** For each row, the instruction that it has already become, and those that have its number. */
export const findEarlier = (tx: Tx, managerId: string, rows: Sought[]): Promise<Found[]> =>
  queryJson<Found[]>(tx, FIND, managerId, toJson(rows.map((row, position) => ({ ...row, position }))));
