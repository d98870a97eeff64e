import type { BreachAction, BreachStep, Cause, Ending, Finding } from "@/lib/domain/supervision/breaches/breach";

declare global {
  namespace Stored {
    type BreachState = import("@/lib/domain/supervision/breaches/breach").BreachState;
    type BreachSteps = BreachStep[];
    type BreachEnding = Ending;
    type BreachCause = Cause;
    type BreachFinding = Finding;

    type BreachBody = { number: string; limitId: string; groupKey: string; step: BreachStep };
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type
    interface LogBodies extends Record<`breach.${BreachAction}`, BreachBody> {}
  }
}
