import { TimeBar } from "@/components/audit/time-bar";
import { splitTime } from "@/lib/domain/audit/time-split";
import { workingClock } from "@/lib/domain/audit/working-clock";
import { attempt } from "@/lib/domain/refusal";
import { loadCalendar } from "@/lib/server/calendar/load-calendar";
import { now } from "@/lib/server/platform/runtime";
import type { Panel } from "../panel";

export const TimeSplitSection: Panel = async ({ detail: { instruction, events, terms } }) => {
  if (instruction.status === "DRAFT") return null;
  const [calendar, moment] = await Promise.all([loadCalendar(), now()]);
  // Past the calendar's last year, working time cannot be counted.
  const split = attempt(() => splitTime(events, moment, workingClock(calendar, terms.timing, instruction.type)));
  return split.ok && <TimeBar stretches={split.value} />;
};
