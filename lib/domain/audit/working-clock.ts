import type { Calendar } from "@/lib/domain/agreements/calendar/calendar";
import { calendarKindFor, type Timing } from "@/lib/domain/agreements/calendar/deadline";
import { workingMinutesBetween } from "@/lib/domain/agreements/calendar/working-time";
import type { InstructionType } from "@/lib/domain/platform/instruction-types";

/** Counts working minutes as one fund's terms do for one type of instruction. */
export const workingClock =
  (calendar: Calendar, timing: Timing, type: InstructionType) =>
  (from: Date, to: Date): number =>
    workingMinutesBetween(calendar, calendarKindFor(timing, type), timing.hours, from, to);
