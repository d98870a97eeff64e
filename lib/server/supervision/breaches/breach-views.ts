import { z } from "zod";
import { type JudgedLimit, limitSchema } from "@/lib/domain/agreements/limits/limit";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import { CAUSES, ENDINGS, findingSchema, isVoid } from "@/lib/domain/supervision/breaches/breach";
import { NEXT_STEPS, nextStepOf } from "@/lib/domain/supervision/breaches/next-step";
import {
  obstacleToClosing,
  obstacleToDeciding,
  obstacleToNotice,
  standingOf,
  standingSchema,
} from "@/lib/domain/supervision/breaches/standing";
import { LETTER_STATUSES } from "@/lib/domain/supervision/letter";
import type { Breach } from "@/lib/server/generated/prisma/client";
import { fundNames } from "@/lib/server/platform/access/funds";
import { plainReader } from "@/lib/server/platform/reader";
import { visibleLetters } from "@/lib/server/supervision/letters/letter-access";
import { daysSeenBy } from "./breach-access";
import { todayOf } from "./save-breach";

export const breachViewSchema = standingSchema.extend({
  id: z.string(),
  number: z.string(),
  version: z.int(),
  fundCode: z.string(),
  fundName: z.string(),
  limit: (limitSchema as z.ZodType<JudgedLimit>).describe("As it was in the terms"),
  groupKey: z.string().describe("As in the limit's results: empty for the whole fund"),
  first: findingSchema.describe("Its first failing day"),
  latest: findingSchema,
  fromBuildUp: z.boolean(),
  activeDays: z.array(z.string()).describe("The days on which dealing seems to have caused or worsened it"),
  decision: z.object({ cause: z.enum(CAUSES), reason: z.string() }).nullable(),
  end: z.object({ how: z.enum(ENDINGS), on: z.string() }).nullable(),
  letter: z
    .object({ id: z.string(), number: z.string(), status: z.enum(LETTER_STATUSES), replyBy: z.string() })
    .nullable()
    .describe("The last that stands"),
  reportedOn: z.string().nullable(),
  next: z.enum(NEXT_STEPS).nullable(),
  actions: z.array(z.enum(["decide", "notify", "close"])).describe("What the caller may do with it"),
});
export type BreachView = z.output<typeof breachViewSchema>;

export async function breachViews(actor: Actor, breaches: Breach[]): Promise<BreachView[]> {
  if (breaches.length === 0) return [];
  const reader = await plainReader(actor);
  const letterIds = breaches.flatMap(({ state }) => state.notices.at(-1)?.letterId ?? []);
  const [day, named, sees, letters] = await Promise.all([
    todayOf(reader),
    fundNames(breaches),
    daysSeenBy(actor),
    reader.tx.letter.findMany({
      where: { id: { in: [...new Set(letterIds)] }, AND: await visibleLetters(actor) },
      select: { id: true, number: true, status: true, replyBy: true },
    }),
  ]);
  const isStaff = hasRole(actor, "clerk", "approver");
  return breaches.map(({ id, number, fundId, groupKey, state, steps }) => {
    const { limit, spell, decision, notices, report } = state;
    const { first, latest, fromBuildUp, activeDays, end } = spell;
    const standing = standingOf(state, day);
    const letter = letters.find((one) => one.id === notices.at(-1)?.letterId) ?? null;
    const isLetterOpen = letter?.status === "awaiting-reply" || letter?.status === "replied";
    const decidedAt = steps.findLast(({ action }) => action === "decide")?.at.slice(0, 10);
    const allowed = {
      decide: isStaff && !obstacleToDeciding(state),
      notify: isStaff && !obstacleToNotice(state, day, isLetterOpen) && (!end || !letter),
      close: hasRole(actor, "approver") && !obstacleToClosing(state),
    };
    return {
      ...{ id, number, limit, groupKey, first, fromBuildUp, end, letter, ...standing },
      ...{ version: steps.length, fundCode: named(fundId).code, fundName: named(fundId).name },
      latest: sees(fundId, latest.date) && !isVoid(spell) ? latest : first,
      activeDays: activeDays.filter((date) => sees(fundId, date)),
      decision: decision && sees(fundId, decidedAt ?? "") ? { cause: decision.cause, reason: decision.reason } : null,
      reportedOn: report?.reportedOn ?? null,
      next: nextStepOf(state, standing, letter?.status, day.today),
      actions: (["decide", "notify", "close"] as const).filter((action) => allowed[action]),
    };
  });
}
