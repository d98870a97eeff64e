import type { Instruction, InstructionEvent, Progress } from "./instruction";
import { REASON_CODES, type RejectionKind } from "./reason-codes";

/** What can be said of an instruction's course. Reports and dashboards count by these, and lists filter by them. */
export const FINDINGS = [
  "sent",
  "sentFromDraft",
  "arrivedOnTime",
  "arrivedLate",
  "released",
  "releasedOnTime",
  "releasedLate",
  "pastDue",
  "unsentPastDeadline",
  "warned",
  "unsent",
] as const;
export type Finding = (typeof FINDINGS)[number];

const rejectionKindOf = (code: string | undefined): RejectionKind =>
  code === undefined ? "UNSTATED" : (REASON_CODES.find((known) => known === code) ?? "OTHER");

/** Moving the payment date does not make a late payment a timely one. */
const isPastDue = ({ dueAt, payDate, content }: Instruction, at: string): boolean =>
  new Date(at) > new Date(dueAt) || payDate !== content.payDate;

/** Any other new schedule ends the flag, and so does a calendar that moves the deadline back. */
function deadlineWasAfter({ deadline, progress }: Instruction, event: InstructionEvent): Partial<Progress> {
  const { action, schedule, source } = event;
  if (action !== "reschedule" || source?.calendarVersion === undefined)
    return schedule && progress.deadlineWas ? { deadlineWas: null } : {};
  const first = progress.deadlineWas ?? deadline;
  return { deadlineWas: first === schedule?.deadline ? null : first };
}

/** What an event leaves on the instruction's own row, so that no search has to read the log. */
export function findingsAfter(before: Instruction, event: InstructionEvent): Partial<Progress> {
  const { action, at, to, acknowledged, reasonCode } = event;
  const earlier = before.progress.acknowledged;
  return {
    ...deadlineWasAfter(before, event),
    ...(acknowledged && { acknowledged: [...new Set([...(earlier ?? []), ...acknowledged])] }),
    ...(earlier && to === "DRAFT" && { acknowledged: null }),
    ...(action === "release" && { releasedLate: isPastDue(before, at) }),
    ...(action === "reject" && { rejectedFor: rejectionKindOf(reasonCode) }),
  };
}
