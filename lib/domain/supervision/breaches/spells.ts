import type { Closure, End, Ending, Finding, Spell } from "./breach";

/*
 * Breaches follow from a group's findings alone, and are worked out afresh whenever one changes. So the order in which
 * days were judged, and whatever a day said before it was corrected, make no difference.
 */

const ENDED_BY: Partial<Record<Finding["outcome"], Ending>> = {
  pass: "cured",
  gone: "cured",
  idle: "lapsed",
  removed: "removed",
};

interface Stretch {
  /** Never empty. */
  failures: Finding[];
  latest: Finding;
  openedOn: string | null;
  fromBuildUp: boolean;
  end: End | null;
}

function stretchesOf(findings: readonly Finding[], closures: readonly Closure[]): Stretch[] {
  const events = [
    ...findings.map((finding) => ({ order: `${finding.date} 0`, finding, closure: undefined })),
    ...closures.map((closure) => ({ order: `${closure.through} 1`, finding: undefined, closure })),
  ].sort((a, b) => (a.order < b.order ? -1 : Number(a.order > b.order)));

  const stretches: Stretch[] = [];
  let current: Stretch | undefined;
  let failedInBuildUp = false;
  let daysRunning = 0;
  for (const { finding, closure } of events) {
    // A day's trades are done with: no later day adds to that breach, or cures it.
    if (current?.latest.onTrades && closure?.through !== current.latest.date) current = undefined;
    if (closure) {
      if (current) [current.end, current, daysRunning] = [{ how: closure.how, on: closure.on }, undefined, 0];
      continue;
    }
    const how = ENDED_BY[finding.outcome];
    if (finding.outcome === "fail" && !finding.buildingUp) {
      if (!current) {
        current = { failures: [], latest: finding, openedOn: null, fromBuildUp: failedInBuildUp, end: null };
        stretches.push(current);
      }
      current.failures.push(finding);
      if (++daysRunning >= (finding.forDays ?? 1)) current.openedOn ??= finding.date;
    }
    if (finding.outcome !== "unknown") failedInBuildUp = finding.buildingUp === true;
    if (current) current.latest = finding;
    if (current && how) current.end = { how, on: finding.date };
    if (how) [current, daysRunning] = [undefined, 0];
  }
  return stretches;
}

/** A spell, with the days that tell which stored breach it is. */
export interface FoundSpell {
  spell: Spell;
  failingDays: string[];
}

/**
 * One group's breaches under one limit, oldest first. An unknown day ends nothing, and neither counts among the days
 * running nor interrupts them.
 */
export function spellsOf(findings: readonly Finding[], closures: readonly Closure[] = []): FoundSpell[] {
  return stretchesOf(findings, closures).flatMap(({ failures, openedOn, latest, fromBuildUp, end }) => {
    const [first] = failures;
    if (!first || !openedOn) return [];
    // A trade that adds to what prices broke that same day is not yet a worsening.
    const isActive = ({ date, dealing }: Finding): boolean =>
      dealing?.effect === "caused" || (dealing?.effect === "worsened" && (date > first.date || fromBuildUp));
    const failingDays = failures.map(({ date }) => date);
    const ratedOn = failures.find((failure) => failure.ratedOn)?.ratedOn;
    const spell: Spell = {
      ...{ first: { ...first, ...(ratedOn && { ratedOn }) }, openedOn, latest, fromBuildUp, end },
      lastFailOn: failingDays.at(-1) ?? first.date,
      activeDays: failures.filter(isActive).map(({ date }) => date),
    };
    return [{ spell, failingDays }];
  });
}
