import { z } from "zod";
import type { Limit } from "@/lib/domain/agreements/limits/limit";
import type { LimitResult } from "@/lib/domain/agreements/limits/result";
import { type Actor, PARTIES } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { dateText } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { isPooled, type StatedLimit, withoutFigures, worstFirst } from "@/lib/domain/supervision/runs/states";
import type { LimitRun } from "@/lib/server/generated/prisma/client";
import { findFund, type FundRef } from "@/lib/server/platform/access/funds";
import { covers, type Reach, reachOf } from "@/lib/server/platform/access/grants";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { db, now } from "@/lib/server/platform/runtime";
import { lastDayWithTables, preferred, type Standing, standingsOn } from "./standings";

export const runQuerySchema = z
  .object({
    date: dateText.describe("The latest table on or before it is shown; by default the latest of all"),
    version: z.coerce.number().int().min(1).max(1_000_000).describe("Of that day's runs; by default the last"),
    side: z.enum(PARTIES).describe("For an auditor whom both sides have granted the day"),
  })
  .partial();
export type RunQuery = z.output<typeof runQuerySchema>;

export interface FoundRun {
  fund: FundRef;
  /** The asker's reach that covers the day. */
  reach: Reach;
  /** All of the asker's reaches in the fund. */
  reaches: Reach[];
  standing: Standing;
  run: LimitRun | null;
}

/** A day outside an auditor's grants, the other side's books and a version that does not exist are all not found. */
export async function findRun(actor: Actor, code: string, { side, version, ...asked }: RunQuery): Promise<FoundRun> {
  const fund = await findFund(actor, code);
  const reaches = (await reachOf(actor, fund.id)).toSorted(preferred);
  const ofSide = reaches.filter((reach) => reach.side === (side ?? reach.side));
  const date = asked.date ?? (await lastDayWithTables(ofSide));
  const reach = ofSide.find((one) => date === null || covers(one, date));
  const [standing] = reach ? await standingsOn([reach], date ?? reach.toDate ?? beijingDate(now())) : [];
  if (!reach || !standing) throw notFound();
  const where = {
    fundId: fund.id,
    side: reach.side,
    date: standing.date ?? "",
    version: version ?? standing.run?.version,
  };
  const run = standing.run && (await db().limitRun.findFirst({ where }));
  if (version && !run) throw notFound();
  return { fund, reach, reaches, standing, run };
}

/** The worst first. An auditor is granted funds one by one, and so is shown no figure that adds up several. */
export const limitsShownTo = (actor: Actor, limits: readonly Limit[], results: readonly LimitResult[]): StatedLimit[] =>
  worstFirst(limits, results).map((one) =>
    sideOf(actor) || !isPooled(one.limit) ? one : { ...one, result: withoutFigures(one.result) },
  );
