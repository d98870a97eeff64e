import { attempt } from "@/lib/domain/platform/refusal";
import { toIso } from "@/lib/domain/platform/time";
import { type Calendar, isWorkingDay } from "./calendar";
import { calendarKindFor, computeDeadline, type Payment, type Timing } from "./deadline";

type CalendarEffect = { kind: "closed" } | { kind: "deadline"; deadline: string };

/**
 * How today's calendar disagrees with an instruction's schedule, if it does. `fixedDeadline` is the one that it was
 * given on arrival; an instruction not yet sent has none, since it gets its own then.
 */
export function calendarEffect(
  calendar: Calendar,
  timing: Timing,
  payment: Payment,
  fixedDeadline: Date | null,
): CalendarEffect | null {
  const working = attempt(() => isWorkingDay(calendar, calendarKindFor(timing, payment.type), payment.payDate));
  if (working.ok && !working.value) return { kind: "closed" };
  if (!fixedDeadline) return null;
  const now = attempt(() => computeDeadline(calendar, timing, payment).deadline);
  return now.ok && now.value.getTime() !== fixedDeadline.getTime()
    ? { kind: "deadline", deadline: toIso(now.value) }
    : null;
}
