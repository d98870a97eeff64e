import { addWorkingDays, type Calendar } from "@/lib/domain/agreements/calendar/calendar";
import type { MatterContent } from "@/lib/domain/agreements/matters/matter";
import { dutiesOf, type Terms } from "@/lib/domain/agreements/terms/terms";
import { attempt } from "@/lib/domain/platform/refusal";
import { addMonths } from "@/lib/domain/platform/time";
import {
  CLOSING,
  LIQUIDATION,
  LIQUIDATION_ANNOUNCEMENT,
  LIQUIDATION_CLAIMS,
  LIQUIDATION_EXTENSION,
  LIQUIDATION_GROUP,
  LIQUIDATION_REPORT,
  LIQUIDATION_STOP,
} from "./kinds";

/** A liquidation's confirmed matters, oldest first. */
export type Steps = readonly Pick<MatterContent, "kind" | "date" | "values">[];

export interface Milestone {
  /** The kind of matter that records it. */
  kind: string;
  /** Null where the terms or the calendar give no date, or what it is counted from has not happened. */
  dueOn: string | null;
  doneOn: string | null;
}

export const dayOf = (steps: Steps, { name }: { name: string }): string | null =>
  steps.findLast(({ kind }) => kind === name)?.date ?? null;

export const isUnderWay = (steps: Steps): boolean => !dayOf(steps, LIQUIDATION_STOP) && !dayOf(steps, CLOSING);

/** The day by which the liquidation must end, with any extension. */
export function lastDayOfLiquidation(terms: Terms, steps: Steps): string | null {
  const { liquidationMonths: months } = dutiesOf(terms).life;
  const extension = steps.findLast(({ kind }) => kind === LIQUIDATION_EXTENSION.name);
  if (extension) return String(extension.values.until);
  const formed = dayOf(steps, LIQUIDATION_GROUP);
  return formed && months !== null ? addMonths(formed, months) : null;
}

export function timetableOf(calendar: Calendar, terms: Terms, steps: Steps): Milestone[] {
  const { groupDays, reportAnnouncedDays } = dutiesOf(terms).life;
  function workingDaysAfter(from: string | null, days: number | null): string | null {
    if (from === null || days === null) return null;
    const due = attempt(() => addWorkingDays(calendar, terms.timing.calendar, from, days));
    return due.ok ? due.value : null;
  }
  const dues = [
    [LIQUIDATION_GROUP, workingDaysAfter(dayOf(steps, LIQUIDATION), groupDays)],
    [LIQUIDATION_CLAIMS, null],
    [LIQUIDATION_REPORT, null],
    [LIQUIDATION_ANNOUNCEMENT, workingDaysAfter(dayOf(steps, LIQUIDATION_REPORT), reportAnnouncedDays)],
    [CLOSING, lastDayOfLiquidation(terms, steps)],
  ] as const;
  return dues.map(([step, dueOn]) => ({ kind: step.name, dueOn, doneOn: dayOf(steps, step) }));
}
