import { beijingDate, toIso } from "@/lib/domain/platform/time";
import type { BreachState, BreachStep } from "@/lib/domain/supervision/breaches/breach";
import { standingOf, type Today, urgentOn } from "@/lib/domain/supervision/breaches/standing";
import { type NewStep, stepsBetween } from "@/lib/domain/supervision/breaches/steps";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import type { Breach } from "@/lib/server/generated/prisma/client";
import type { Reader } from "@/lib/server/platform/reader";
import type { Write } from "@/lib/server/platform/write";

const CHANGING = [
  ...["state", "steps", "since", "judgedThrough", "endedOn", "ending", "cause", "cureBy", "missed"],
  ...["needsDecision", "needsNotice", "reportFrom", "urgentOn", "calendarVersion"],
];

const SAVE = `
  INSERT INTO "Breach" SELECT * FROM jsonb_populate_recordset(NULL::"Breach", $rows)
  ON CONFLICT ("id") DO UPDATE SET ${CHANGING.map((column) => `"${column}" = excluded."${column}"`).join(", ")}`;

export const todayOf = async (reader: Reader): Promise<Today> => ({
  calendar: await calendarOf(reader),
  today: beijingDate(reader.now),
});

type NewBreach = Pick<Breach, "id" | "fundId" | "number" | "limitId" | "groupKey">;

interface Change {
  state: BreachState;
  /** A person's own step. It takes the place of the step that Hufu would have noted. */
  taken?: NewStep;
  /** The number of the breach that it was merged into. */
  into?: string;
  /** A letter gave it its date, and is itself the step. */
  byLetter?: true;
}

/** The one way in which a breach is written: its standing follows from its state, and each step is logged. */
export async function saveBreach(w: Write, breach: Breach | NewBreach, change: Change): Promise<void> {
  const { id, fundId, number, limitId, groupKey } = breach;
  const { state, taken, into, byLetter } = change;
  const stored = "state" in breach ? breach : undefined;
  const standing = standingOf(state, await todayOf(w));
  const { cause, cureBy, missed, needsDecision, needsNotice, reportFrom } = standing;
  const at = toIso(w.now);
  const noted = stepsBetween(stored && { state: stored.state, standing: stored }, { state, standing })
    .filter(({ action }) => action !== taken?.action && !(action === "redate" && (taken ?? byLetter)))
    .map((step): BreachStep => ({ ...step, at, ...(step.action === "end" && into && { into }) }));
  const steps = taken ? [{ ...taken, cureBy, at, by: w.actor?.name }, ...noted] : noted;
  for (const step of steps) {
    const body = { number, limitId, groupKey, step, ...(!step.by && { actor: null }) };
    w.record({ log: fundId, kind: `breach.${step.action}`, audience: "both", subjectId: id, body });
  }
  const { first, latest, end } = state.spell;
  const row: Breach = {
    ...{ id, fundId, number, limitId, groupKey, state, steps: [...(stored?.steps ?? []), ...steps] },
    ...{ since: first.date, judgedThrough: latest.date, endedOn: end?.on ?? null, ending: end?.how ?? null },
    ...{ cause, cureBy, missed, needsDecision, needsNotice, reportFrom },
    urgentOn: urgentOn(state, standing),
    calendarVersion: w.calendarVersion,
  };
  w.stage(SAVE, row, id);
}
