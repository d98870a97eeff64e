import type { BreachState, BreachStep } from "./breach";
import type { Standing } from "./standing";

export interface Snapshot {
  state: BreachState;
  standing: Pick<Standing, "cureBy" | "missed">;
}

export type NewStep = Omit<BreachStep, "at" | "by">;

/** What new findings, a new calendar or a new day did to a breach. Another failing day is not a step. */
export function stepsBetween(before: Snapshot | undefined, { state: { spell }, standing }: Snapshot): NewStep[] {
  const { first, activeDays, end, latest } = spell;
  const { cureBy } = standing;
  const was = before?.state.spell;
  const steps: NewStep[] = [];
  const opening: Omit<NewStep, "action"> = {
    ...{ date: first.date, figure: first.figure, cureBy },
    cause: activeDays.includes(first.date) ? "active" : "passive",
  };
  const isRevised =
    was &&
    (was.first.date !== first.date ||
      was.first.figure !== first.figure ||
      was.activeDays.includes(first.date) !== activeDays.includes(first.date));
  const isEndChanged = was?.end?.how !== end?.how || was?.end?.on !== end?.on;

  if (!was) steps.push({ action: "open", ...opening });
  if (was?.end && !end) steps.push({ action: "reopen", date: was.end.on });
  if (isRevised) steps.push({ action: "revise", ...opening });
  for (const date of activeDays)
    if (date > first.date && !was?.activeDays.includes(date)) steps.push({ action: "worsen", date });
  if (before && !isRevised && before.standing.cureBy !== cureBy) steps.push({ action: "redate", cureBy });
  if (standing.missed && !before?.standing.missed) steps.push({ action: "miss", cureBy });
  if (end && isEndChanged)
    steps.push({ action: "end", ending: end.how, date: end.on, ...(end.how === "cured" && { figure: latest.figure }) });
  return steps;
}
