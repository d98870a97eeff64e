import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import type { Paged } from "@/lib/domain/platform/paged";
import { optionalText } from "@/lib/domain/platform/text";
import { FUND_REF } from "@/lib/server/platform/access/funds";
import { fundsNamed } from "@/lib/server/platform/access/funds-named";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import { lastCode, PAGE } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";

export const logFilterSchema = z.object({ q: optionalText(140).optional(), cursor: optionalText(20).optional() });

interface LogSummary {
  code: string;
  name: string;
  size: number;
  checkpoint: { size: number; signedAt: string } | null;
  check: { finishedAt: string; mismatches: number } | null;
}

const SUMMARIES = `
  SELECT coalesce(json_agg(json_build_object(
    'code', f."code", 'name', f."name", 'size', l."size",
    'checkpoint', (SELECT to_json(c) FROM (
      SELECT "size", "signedAt" FROM "Checkpoint" WHERE "logId" = f."id" ORDER BY "size" DESC LIMIT 1) c),
    'check', (SELECT to_json(c) FROM (
      SELECT "finishedAt", "mismatches" FROM "IntegrityCheck" WHERE "logId" = f."id" AND "finishedAt" IS NOT NULL
      ORDER BY "requestedAt" DESC LIMIT 1) c)
  ) ORDER BY f."code"), '[]')::text AS json
  FROM "Fund" f JOIN "Log" l ON l."id" = f."id" WHERE f."id" = ANY ($1::text::uuid[])`;

/** Each fund's log, with its latest checkpoint and integrity check. */
export async function listLogs(
  actor: Actor,
  { q, cursor }: z.output<typeof logFilterSchema>,
): Promise<Paged<LogSummary>> {
  const where = { status: "open", code: { gt: cursor }, AND: await fundsNamed(actor, q) } as const;
  const funds = await db().fund.findMany({ where, select: FUND_REF, orderBy: { code: "asc" }, take: PAGE.take });
  return PAGE.show(funds, lastCode, (shown) =>
    queryJson<LogSummary[]>(db(), SUMMARIES, sqlArray(shown.map(({ id }) => id))),
  );
}
