import type { BreachStep, Cause, Ending, Finding } from "@/lib/domain/supervision/breaches/breach";

declare global {
  namespace Stored {
    type BreachState = import("@/lib/domain/supervision/breaches/breach").BreachState;
    type BreachSteps = BreachStep[];
    type BreachEnding = Ending;
    type BreachCause = Cause;
    type BreachFinding = Finding;
  }
}
