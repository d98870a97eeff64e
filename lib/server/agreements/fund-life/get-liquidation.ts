import { type ClaimStanding, settledClaims } from "@/lib/domain/agreements/fund-life/claims";
import { LIQUIDATION_STOP } from "@/lib/domain/agreements/fund-life/kinds";
import { dayOf, isUnderWay, type Milestone, timetableOf } from "@/lib/domain/agreements/fund-life/timetable";
import { type Actor, PARTIES } from "@/lib/domain/platform/actor";
import type { Refusal } from "@/lib/domain/platform/refusal";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { settingOf } from "@/lib/server/agreements/matters/draw-up";
import { findMatter } from "@/lib/server/agreements/matters/matter-access";
import { requireSide } from "@/lib/server/platform/access/party-side";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import { plainReader } from "@/lib/server/platform/reader";
import { obstaclesToWindingUp, stepsOf } from "./liquidation";
import { IS_LIQUIDATION, loadLiquidation } from "./load-liquidation";

export interface LiquidationView {
  today: string;
  timetable: Milestone[];
  claims: ClaimStanding[];
  obstacles: Refusal[];
}

/** Where a liquidation stands, for one of its parties. Null before it is confirmed, and once it is stopped. */
export async function getLiquidation(actor: Actor, id: string): Promise<LiquidationView | null> {
  requireSide(actor);
  const { fundId, courseId } = await findMatter(actor, id);
  const setting = await settingOf(await plainReader(actor), fundId, PARTIES[0], courseId);
  const steps = stepsOf(setting);
  const liquidation = await loadLiquidation(setting.tx, fundId);
  if (!liquidation || steps.length === 0 || dayOf(steps, LIQUIDATION_STOP)) return null;
  return {
    today: setting.today,
    timetable: timetableOf(await calendarOf(setting), setting.terms, steps),
    claims: settledClaims(liquidation),
    obstacles: isUnderWay(steps) ? await obstaclesToWindingUp(setting) : [],
  };
}

const LIQUIDATIONS = `
  SELECT coalesce(json_object_agg(l."fundId", l."id"), '{}')::text AS json
  FROM "Matter" l WHERE l."fundId" = ANY ($1::text::uuid[]) AND ${IS_LIQUIDATION}`;

/** By fund, the matter that began its liquidation. */
export const liquidationsIn = (tx: Tx, fundIds: string[]): Promise<Record<string, string>> =>
  queryJson(tx, LIQUIDATIONS, sqlArray(fundIds));
