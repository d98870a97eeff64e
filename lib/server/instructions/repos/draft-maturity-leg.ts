import { addWorkingDays } from "@/lib/domain/agreements/calendar/calendar";
import { calendarKindFor } from "@/lib/domain/agreements/calendar/deadline";
import type { InstructionContent } from "@/lib/domain/instructions/content";
import { isFirstLeg } from "@/lib/domain/instructions/definitions/detail-fields";
import { instructionInputSchema } from "@/lib/domain/instructions/input";
import type { Instruction } from "@/lib/domain/instructions/instruction";
import { maturityLegOf } from "@/lib/domain/instructions/repo";
import { attempt } from "@/lib/domain/platform/refusal";
import { addDays, beijingDate } from "@/lib/domain/platform/time";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import { checkUnstored } from "@/lib/server/instructions/lifecycle/check-unstored";
import { draftOnce } from "@/lib/server/instructions/lifecycle/draft-once";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db, now } from "@/lib/server/platform/runtime";
import { type Write, write } from "@/lib/server/platform/write";
import { ofTheTrade } from "./has-matured";
import { stopMaturityLegs } from "./stop-maturity-legs";

const KEY = "repo:";

type FirstLeg = { id: string; fundId: string; termsId: string; content: InstructionContent };

// Somebody may have entered the maturity leg by hand, and a first leg that is sent again has the same one.
const UNDRAFTED = `
  SELECT coalesce(json_agg(json_build_object('id', i."id", 'fundId', i."fundId", 'termsId', f."termsId", 'content', i."content")), '[]')::text AS json
  FROM "Instruction" i JOIN "Fund" f ON f."id" = i."fundId"
  WHERE i."content" #>> '{bond,maturityDate}' >= $1 AND ($2::uuid IS NULL OR i."id" = $2::uuid) AND i."status" IN ('PAYING', 'EXECUTED')
    AND NOT EXISTS (SELECT FROM "Drafted" d WHERE d."fundId" = i."fundId" AND d."key" = '${KEY}' || i."id")
    AND NOT EXISTS (
      SELECT FROM "Instruction" m WHERE ${ofTheTrade("m")} AND m."flow" <> i."flow"
        AND m."status" NOT IN ('FAILED', 'BOUNCED', 'REJECTED', 'CANCELLED'))`;

const findUndrafted = (tx: Tx, at: Date, id: string | null): Promise<FirstLeg[]> =>
  queryJson(tx, UNDRAFTED, beijingDate(at), id);

/** One that cannot be drafted yet, because the calendar lacks its year, is left to the job. */
async function draftLeg(w: Write, firstId: string): Promise<void> {
  const [first] = await findUndrafted(w.tx, w.now, firstId);
  const leg = first && maturityLegOf(first.content);
  if (!first || !leg) return;
  const { fundId, id, content } = first;
  const [calendar, { timing }] = [await calendarOf(w), await termsOf(w.tx, first.termsId)];
  const day = attempt(() =>
    addWorkingDays(calendar, calendarKindFor(timing, "INTERBANK"), addDays(leg.payDate, -1), 1),
  );
  const input = day.ok ? instructionInputSchema.safeParse({ ...leg, payDate: day.value }).data : undefined;
  const [trial] = input ? await checkUnstored(w, [{ fundId, input, origin: "screen" }]) : [];
  if (!input || !trial?.ok) return;
  await draftOnce(w, [{ fundId, key: KEY + id, input, source: { firstLeg: { id, number: content.number } } }]);
}

/** A released first leg drafts its maturity leg, and one that then fails stops it. */
export async function followRepo(w: Write, _fundId: string, instruction: Instruction): Promise<void> {
  if (!isFirstLeg(instruction.content)) return;
  if (instruction.status === "FAILED" || instruction.status === "BOUNCED")
    await stopMaturityLegs(w, instruction, KEY + instruction.id);
  else await draftLeg(w, instruction.id);
}

export async function draftMaturityLegs(): Promise<void> {
  for (const { id, fundId } of await findUndrafted(db(), now(), null))
    await write(null, [fundId], async (w) => (w.isClosed(fundId) ? undefined : draftLeg(w, id)));
}
