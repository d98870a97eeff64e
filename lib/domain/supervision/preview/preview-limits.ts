import { z } from "zod";
import type { Calendar } from "@/lib/domain/agreements/calendar/calendar";
import { illiquidFromOn } from "@/lib/domain/agreements/limits/illiquid-from";
import { type DayLists, type FundDay, subjectKey } from "@/lib/domain/agreements/limits/fund-day";
import { judgeLimit } from "@/lib/domain/agreements/limits/judge";
import { bindsOn, isJudged, type Limit, type RatioLimit } from "@/lib/domain/agreements/limits/limit";
import { type Scene, sceneOf } from "@/lib/domain/agreements/limits/lines";
import { addToPool, emptyPool, type Pool } from "@/lib/domain/agreements/limits/pool";
import { limitResultSchema, OUTCOMES } from "@/lib/domain/agreements/limits/result";
import { NO_SUPERVISION } from "@/lib/domain/agreements/limits/supervision-terms";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import { mapInSteps, type Steps } from "@/lib/domain/platform/steps";
import type { LimitsPreview } from "./request";

const previewResultSchema = limitResultSchema.extend({
  clause: z.string(),
  outcome: z
    .enum([...OUTCOMES, "manual", "definition"])
    .describe("idle: it does not bind on the day. manual: a person judges it. definition: it only shapes other limits"),
});
type PreviewResult = z.infer<typeof previewResultSchema>;
export const limitsPreviewAnswerSchema = z.object({ results: z.array(previewResultSchema) });

const keyed = <Value>(named: Record<string, Value>): Map<string, Value> =>
  new Map(Object.entries(named).map(([name, value]) => [subjectKey(name), value]));
const setOf = (names: string[] | undefined): Set<string> | undefined => names && new Set(names.map(subjectKey));

const listsOf = ({ pool, theme, counterparties, depositBanks, relatedParties }: LimitsPreview): DayLists => ({
  pool: setOf(pool),
  theme: setOf(theme),
  counterparties: counterparties && keyed(counterparties),
  depositBanks: setOf(depositBanks),
  relatedParties: setOf(relatedParties),
});

function dayOf(calendar: Calendar, request: LimitsPreview): FundDay {
  const { preset, date, netAssets, totalAssets, previousNetAssets, holdings, trades, fundFacts } = request;
  const base = preset ? PRESETS[preset].supervision : NO_SUPERVISION;
  const { limits = base.limits, traits = base.traits, targetEtf = base.targetEtf } = request;
  return {
    ...{ date, netAssets, totalAssets, previousNetAssets, holdings, trades, fundFacts },
    terms: { ...base, limits, traits, targetEtf },
    facts: keyed(request.facts ?? {}),
    lists: listsOf(request),
    illiquidFrom: illiquidFromOn(calendar, date),
  };
}

function poolAmong(scenes: Scene[], limit: RatioLimit): Pool {
  const pool = emptyPool(true);
  for (const scene of scenes) addToPool(pool, limit, scene);
  return pool;
}

/** Judges a day that is given on the spot, with the build-up period over. */
export function* previewLimits(calendar: Calendar, request: LimitsPreview): Steps<{ results: PreviewResult[] }> {
  const day = dayOf(calendar, request);
  const scene = sceneOf(day);
  const others = request.otherFunds?.map(({ traits, holdings }) =>
    sceneOf({ ...day, holdings, trades: undefined, terms: { ...day.terms, traits } }),
  );
  const poolOf = (limit: RatioLimit): Pool | undefined => others && poolAmong([scene, ...others], limit);

  function resultOf(limit: Limit): PreviewResult {
    const { id, clause, kind } = limit;
    if (isJudged(limit)) return { ...judgeLimit(scene, limit, { poolOf }), clause };
    const outcome = !bindsOn(limit, day.date) ? "idle" : kind === "manual" ? "manual" : "definition";
    return { id, outcome, groups: [], missing: [], clause };
  }
  return { results: yield* mapInSteps(day.terms.limits, resultOf) };
}
