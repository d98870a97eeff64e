import type { Side } from "@/lib/domain/platform/actor";
import type { LetterStatus } from "@/lib/domain/supervision/letter";
import type { BreachState } from "./breach";
import { obstacleToClosing, type Standing } from "./standing";

export const NEXT_STEPS = ["decide", "notify", "report", "table", "reply", "close", "cure", "recheck"] as const;
export type NextStep = (typeof NEXT_STEPS)[number];

export const sideFor = (step: NextStep): Side => (step === "reply" || step === "cure" ? "manager" : "custodian");

/** The first thing that is owed. `table` is the table that would show whether the cure date was met. */
export function nextStepOf(
  state: BreachState,
  { needsDecision, needsNotice, reportFrom, cureBy, missed }: Standing,
  letter: LetterStatus | undefined,
  today: string,
): NextStep | null {
  if (needsDecision) return "decide";
  if (needsNotice) return "notify";
  if (reportFrom !== null && reportFrom <= today) return "report";
  if (state.spell.end) return letter === "awaiting-reply" || letter === "replied" ? "recheck" : null;
  if (cureBy !== null && cureBy < today && !missed) return "table";
  if (letter === "awaiting-reply") return "reply";
  return obstacleToClosing(state) ? "cure" : "close";
}
