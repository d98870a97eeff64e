import type { Panel } from "@/components/instructions/detail/panel";
import { splitTime } from "@/lib/domain/audit/time-split";
import { workingClock } from "@/lib/domain/audit/working-clock";
import { attempt } from "@/lib/domain/platform/refusal";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { now } from "@/lib/server/platform/runtime";
import { TimeBar } from "./time-bar";

export const TimeSplitSection: Panel = async ({ detail: { instruction, events, terms } }) => {
  if (instruction.status === "DRAFT") return null;
  const [calendar, moment] = await Promise.all([loadCalendar(), now()]);
  // Past the calendar's last year, working time cannot be counted.
  const split = attempt(() => splitTime(events, moment, workingClock(calendar, terms.timing, instruction.type)));
  return split.ok && <TimeBar stretches={split.value} />;
};
