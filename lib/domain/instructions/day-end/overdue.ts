import type { InstructionContent } from "@/lib/domain/instructions/content";
import type { Situation } from "@/lib/domain/instructions/checks/check";
import type { Action } from "@/lib/domain/instructions/lifecycle";
import { type OpenAction, openActions } from "@/lib/domain/instructions/open-actions";
import { scheduleFor } from "@/lib/domain/instructions/schedule";
import type { Actor } from "@/lib/domain/platform/actor";
import type { Status } from "@/lib/domain/platform/instruction-statuses";
import { attempt } from "@/lib/domain/platform/refusal";
import { addDays, beijingDate } from "@/lib/domain/platform/time";
import { withVisibleText } from "@/lib/domain/platform/typed-text";

export const OVERDUE_STEPS = ["redate", "cancel"] as const;
export type OverdueStep = (typeof OVERDUE_STEPS)[number];

export interface OverdueRow {
  id: string;
  version: number;
  status: Status;
  content: InstructionContent;
  /** The effective date, which has passed. */
  payDate: string;
  /** The first date for which it would now be on time. Null past the calendar's end. */
  onTimeFrom: string | null;
  /** How this person gives it a new date, if their role can: a draft is edited, and one that was sent is redated. */
  redate?: OpenAction;
  cancel?: OpenAction;
}

/** Longer than any holiday. */
const DAYS_SEARCHED = 30;

function firstOnTime({ instruction: { content }, calendar, terms, now }: Situation): string | null {
  for (let days = 0; days < DAYS_SEARCHED; days++) {
    const payDate = addDays(beijingDate(now), days);
    const schedule = attempt(() => scheduleFor(calendar, terms.timing, { ...content, payDate }, now));
    if (schedule.ok && !schedule.value.late) return payDate;
  }
  return null;
}

/** An overdue instruction with what this person could do to it on its own page. */
export function overdueRowOf(actor: Actor, situation: Situation): OverdueRow {
  const { id, version, status, content, payDate } = situation.instruction;
  const open = openActions(actor, situation);
  return {
    ...{ id, version, status, content, payDate, onTimeFrom: firstOnTime(situation) },
    redate: open.find(({ action }) => action === "redate" || action === "edit"),
    cancel: open.find(({ action }) => action === "cancel"),
  };
}

export const mayTake = (step: OverdueStep, row: OverdueRow): boolean => row[step] !== undefined && !row[step].barred;

/** A draft has not arrived, so it cannot be late yet. */
export const wouldBeLate = ({ redate, onTimeFrom }: OverdueRow, payDate: string): boolean =>
  redate?.action === "redate" && payDate < (onTimeFrom ?? "");

/** The ordinary action that a step is for this row. Only lateness that the person was shown is acknowledged. */
export function overdueRequest(
  step: OverdueStep,
  row: OverdueRow,
  { payDate, reason }: Record<"payDate" | "reason", string>,
): { action: Action; body: Record<string, unknown> } {
  const { version } = row;
  if (step === "cancel") return { action: step, body: withVisibleText({ version, reason }) };
  const late = wouldBeLate(row, payDate) && { acknowledge: ["LATE"], reason };
  return { action: row.redate?.action ?? step, body: withVisibleText({ version, payDate, ...late }) };
}
