import { z } from "zod";
import { THING_NAMES } from "@/lib/domain/agreements/duties/things-due";
import { PARTIES } from "@/lib/domain/platform/actor";
import type { ProposalStatus } from "@/lib/domain/platform/proposal";
import { date, id } from "@/lib/domain/platform/shapes";

export const DUE_STATES = ["due", "returned", "in-review", "done", "exempt"] as const;
export type DueState = (typeof DUE_STATES)[number];

export const dueItemSchema = z.object({
  fundCode: z.string(),
  fundName: z.string(),
  thing: z.enum(THING_NAMES),
  date: date.describe("The period's last day, or the event's"),
  subject: z.string().optional(),
  state: z.enum(DUE_STATES),
  awaits: z.enum(PARTIES).nullable().describe("In a one-sided fund, its keeper"),
  deliverBy: date.nullable(),
  answerBy: date.nullable().describe("Of the version in review"),
  finishBy: date.nullable().describe("For a published report, the day by which it is published"),
  awaitsCalendar: z.boolean().describe("Its dates lie in a year that the calendar lacks"),
  overdue: z.boolean(),
  versions: z.int(),
  matterId: id.nullable().describe("Of the latest version"),
});
export type DueItem = z.infer<typeof dueItemSchema>;

/** From its versions' statuses, oldest first. A withdrawn one counts for nothing, and a confirmed one stands until it is replaced. */
export function stateOf(statuses: ProposalStatus[], isExempt: boolean): DueState {
  if (statuses.includes("pending")) return "in-review";
  if (statuses.includes("confirmed")) return "done";
  if (isExempt) return "exempt";
  return statuses.includes("declined") ? "returned" : "due";
}

export const isOwed = ({ state }: Pick<DueItem, "state">): boolean => state === "due" || state === "returned";

/** The day by which whoever is awaited must act. */
export const nextDateOf = ({
  state,
  deliverBy,
  answerBy,
}: Pick<DueItem, "state" | "deliverBy" | "answerBy">): string | null =>
  state === "in-review" ? answerBy : isOwed({ state }) ? deliverBy : null;
