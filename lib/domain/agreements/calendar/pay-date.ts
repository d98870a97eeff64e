import type { InstructionType } from "@/lib/domain/platform/instruction-types";
import { addDays, beijingDate } from "@/lib/domain/platform/time";
import { addWorkingDays, type Calendar } from "./calendar";
import { calendarKindFor, computeDeadline, type Timing } from "./deadline";

/** The first working day, from `notBefore` on, for which an instruction that arrived now would be on time. */
export function firstPayDate(
  calendar: Calendar,
  timing: Timing,
  type: InstructionType,
  now: Date,
  notBefore = "",
): string {
  const kind = calendarKindFor(timing, type);
  const today = beijingDate(now);
  let payDate = addDays(notBefore > today ? notBefore : today, -1);
  do payDate = addWorkingDays(calendar, kind, payDate, 1);
  while (now > computeDeadline(calendar, timing, { type, payDate, arriveBy: null }).deadline);
  return payDate;
}
