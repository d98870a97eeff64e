import { z } from "zod";
import type { Say } from "@/lib/domain/agreements/limits/describe-limit";
import type { JudgedLimit } from "@/lib/domain/agreements/limits/limit";
import { LETTER_ACTIONS, type LetterStep, letterStepSchema } from "@/lib/domain/supervision/letter";
import { BREACH_ACTIONS, type BreachState, type BreachStep, breachStepSchema } from "./breach";
import { figureText } from "./notice";

export const timelineStepSchema = breachStepSchema.extend({
  action: z.enum([...BREACH_ACTIONS, "send", ...LETTER_ACTIONS]),
  letter: z.object({ id: z.string(), number: z.string() }).optional(),
  ...letterStepSchema.pick({ late: true, finding: true, report: true }).shape,
});
export type TimelineStep = z.infer<typeof timelineStepSchema>;

/** A breach's own steps and those of its letters, less a report that was about the letter's other breaches. */
export function timelineOf(
  { letterIds, report: made }: BreachState,
  own: readonly BreachStep[],
  letters: readonly { id: string; number: string; steps: readonly LetterStep[] }[],
): TimelineStep[] {
  const written = letters
    .filter(({ id }) => letterIds.includes(id))
    .flatMap(({ id, number, steps }) =>
      steps.flatMap(({ action, at, by, late, finding, report }, place): TimelineStep[] =>
        report && !(made?.letterId === id && made.step === place)
          ? []
          : [{ action, at, by: by.name, letter: { id, number }, late, finding, report }],
      ),
    );
  return [...own, ...written].sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
}

/** What a step found or said, in a few words each. */
export function particularsOf(limit: JudgedLimit, step: TimelineStep, say: Say): string[] {
  const { action, date, figure, cause, cureBy, ending, into, reason, letter, late, finding, report } = step;
  const isSuggested = action === "open" || action === "revise";
  return [
    ending && say(`breaches.endings.${ending}`),
    into,
    date && [date, figure && figureText(limit, { figure }, say)].filter(Boolean).join(" "),
    cause && say(isSuggested ? "breaches.suggested" : "breaches.decided", { cause: say(`breaches.causes.${cause}`) }),
    action !== "end" && (cureBy ?? action === "redate") && `${say("letters.cureBy")} ${cureBy ?? "—"}`,
    reason,
    letter?.number,
    late && say("letters.flags.replyOverdue"),
    finding && say(`letters.findings.${finding}`),
    report && `${report.regulator} ${report.reportedOn} ${report.reference}`,
  ].filter((part): part is string => typeof part === "string" && part !== "");
}
