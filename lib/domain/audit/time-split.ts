import type { InstructionEvent } from "@/lib/domain/instructions/instruction";
import type { Status } from "@/lib/domain/platform/instruction-statuses";
import { momentAt } from "@/lib/domain/platform/time";

/** `date` is nobody's time: the instruction is reviewed, and may not be released before its payment date. */
export const HOLDERS = ["manager", "custodian", "money", "date"] as const;
export type Holder = (typeof HOLDERS)[number];

/** A suspended instruction waits for the manager's answer. */
const HOLDER_OF: Partial<Record<Status, Holder>> = {
  DRAFT: "manager",
  PENDING_CHECK: "manager",
  PENDING_SIGN: "manager",
  SUSPENDED: "manager",
  RECEIVED: "custodian",
  PROCESSING: "custodian",
  REVIEWED: "custodian",
  PAYING: "custodian",
  AWAITING_FUNDS: "money",
};

export interface Stretch {
  holder: Holder;
  from: Date;
  to: Date;
  minutes: number;
}

type Step = Pick<InstructionEvent, "at" | "to" | "arrivedAt" | "schedule">;

function spansOf(events: readonly Step[], now: Date): Omit<Stretch, "minutes">[] {
  let payDate: string | undefined;
  return events.flatMap((event, index) => {
    payDate = event.schedule?.payDate ?? payDate;
    const holder = HOLDER_OF[event.to];
    if (!holder) return [];
    const from = new Date(event.arrivedAt ?? event.at);
    const to = new Date(events[index + 1]?.at ?? Math.max(now.getTime(), from.getTime()));
    const payable = event.to === "REVIEWED" && payDate ? momentAt(payDate, "00:00") : from;
    if (payable <= from) return [{ holder, from, to }];
    if (payable >= to) return [{ holder: "date", from, to }];
    return [
      { holder: "date", from, to: payable },
      { holder, from: payable, to },
    ];
  });
}

/** Whose move it was, from the first event to the end or to now. */
export function splitTime(
  events: readonly Step[],
  now: Date,
  workingMinutes: (from: Date, to: Date) => number,
): Stretch[] {
  const spans = spansOf(events, now);
  const stretches: Stretch[] = [];
  for (const { holder, from, to } of spans) {
    // Counted from the very start, so that rounding each part down loses nothing from the whole.
    const start = spans[0]?.from ?? from;
    const minutes = workingMinutes(start, to) - workingMinutes(start, from);
    const last = stretches.at(-1);
    if (last?.holder === holder) Object.assign(last, { to, minutes: last.minutes + minutes });
    else stretches.push({ holder, from, to, minutes });
  }
  return stretches;
}
