import { z } from "zod";
import { INSTRUCTION_TYPES, type InstructionType } from "@/lib/domain/platform/instruction-types";
import { attempt, refusal } from "@/lib/domain/platform/refusal";
import { timeText } from "@/lib/domain/platform/text";
import { beijingDate, MINUTE_MS, momentAt } from "@/lib/domain/platform/time";
import { type Calendar, CALENDAR_KINDS, type CalendarKind, calendarYearOf, isWorkingDay } from "./calendar";
import { subtractWorkingMinutes, type WorkingHours } from "./working-time";

const MAX_LEAD_MINUTES = 7 * 24 * 60;

const typeSchema = z.enum(INSTRUCTION_TYPES);
const leadSchema = z.strictObject({
  minutes: z.int().min(0).max(MAX_LEAD_MINUTES),
  count: z.enum(["working", "clock"]),
});
export type Lead = z.infer<typeof leadSchema>;

function areInOrder(hours: WorkingHours): boolean {
  return hours.every(([opens, closes], index) => opens < closes && (hours[index - 1]?.[1] ?? "") <= opens);
}

export const timingSchema = z
  .strictObject({
    calendar: z.enum(CALENDAR_KINDS),
    calendarByType: z.partialRecord(typeSchema, z.enum(CALENDAR_KINDS)).optional(),
    hours: z
      .array(z.tuple([timeText, timeText]))
      .min(1)
      .max(6)
      .refine(areInOrder, "HOURS_OUT_OF_ORDER"),
    /** The last moment at which the custodian pays. */
    cutoff: timeText,
    sendBy: timeText.optional(),
    sendByType: z.partialRecord(typeSchema, timeText).optional(),
    leadBeforeCutoff: leadSchema.optional(),
    leadBeforeArrival: leadSchema.optional(),
    arriveByType: z.partialRecord(typeSchema, timeText).optional(),
  })
  .superRefine((timing, context) => {
    for (const [type, time] of Object.entries(timing.arriveByType ?? {})) {
      if (time <= timing.cutoff) continue;
      const params = { cutoff: timing.cutoff };
      context.addIssue({ code: "custom", path: ["arriveByType", type], message: "ARRIVAL_AFTER_CUTOFF", params });
    }
  });
export type Timing = z.infer<typeof timingSchema>;

export type DeadlineRule = "sendBy" | "sendByType" | "leadBeforeCutoff" | "leadBeforeArrival" | "cutoff";

export interface Payment {
  type: InstructionType;
  payDate: string;
  arriveBy?: string | null;
}

export interface Deadline {
  /** The last moment at which the instruction reaches the custodian on time. */
  deadline: Date;
  /** When the money must have gone: the required arrival time, else the cut-off, on the payment date. */
  dueAt: Date;
  rule: DeadlineRule;
  unconfirmedYear: boolean;
}

export function calendarKindFor(timing: Timing, type: InstructionType): CalendarKind {
  return timing.calendarByType?.[type] ?? timing.calendar;
}

/** The earliest of the rules that apply. Any date will do: whether it is past is the caller's question. */
export function computeDeadline(calendar: Calendar, timing: Timing, payment: Payment): Deadline {
  const outcome = attempt(() => earliestRule(calendar, timing, payment));
  if (outcome.ok) return outcome.value;
  const { code, details } = outcome.refusal;
  throw details.fields ? outcome.refusal : refusal(code, details.params, "payDate");
}

function earliestRule(calendar: Calendar, timing: Timing, { type, payDate, arriveBy }: Payment): Deadline {
  const kind = calendarKindFor(timing, type);
  if (!isWorkingDay(calendar, kind, payDate)) throw refusal("NOT_A_WORKING_DAY", { date: payDate, kind }, "payDate");
  const arrival = arriveBy || timing.arriveByType?.[type];
  if (arrival && arrival > timing.cutoff) throw refusal("ARRIVAL_AFTER_CUTOFF", { cutoff: timing.cutoff }, "arriveBy");

  const cutoff = momentAt(payDate, timing.cutoff);
  const dueAt = arrival ? momentAt(payDate, arrival) : cutoff;
  const before = (end: Date, lead: Lead): Date =>
    lead.count === "clock"
      ? new Date(end.getTime() - lead.minutes * MINUTE_MS)
      : subtractWorkingMinutes(calendar, kind, timing.hours, end, lead.minutes);

  const rules: [DeadlineRule, Date][] = [];
  const sendByType = timing.sendByType?.[type];
  if (sendByType) rules.push(["sendByType", momentAt(payDate, sendByType)]);
  else if (timing.sendBy) rules.push(["sendBy", momentAt(payDate, timing.sendBy)]);
  if (timing.leadBeforeCutoff) rules.push(["leadBeforeCutoff", before(cutoff, timing.leadBeforeCutoff)]);
  if (timing.leadBeforeArrival && arrival) rules.push(["leadBeforeArrival", before(dueAt, timing.leadBeforeArrival)]);
  rules.push(["cutoff", cutoff]);

  const [rule, deadline] = rules.reduce((earliest, next) => (next[1] < earliest[1] ? next : earliest));
  const isUnconfirmed = (date: string): boolean => calendar[date.slice(0, 4)]?.confirmed === false;
  const unconfirmedYear = !calendarYearOf(calendar, payDate).confirmed || isUnconfirmed(beijingDate(deadline));
  return { deadline, dueAt, rule, unconfirmedYear };
}
