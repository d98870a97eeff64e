import type { InstructionEvent } from "@/lib/domain/instructions/instruction";

const SETBACKS = ["return", "suspend", "reject", "void", "fail", "bounce", "cancel"] as const;

/** A step that stopped an instruction or sent it back, and the reason that was given. */
export interface Setback extends Pick<InstructionEvent, "at" | "reason" | "reasonCode"> {
  action: (typeof SETBACKS)[number];
  by: string | null;
}

type Told = Pick<InstructionEvent, "action" | "from" | "to" | "at" | "actor" | "reason" | "reasonCode">;

/**
 * Why an instruction stands where it does, oldest first: every setback since it last moved forward. One that was
 * suspended and then cancelled for correction has both, since the fault is named in the first.
 */
export function setbacksOf(events: readonly Told[]): Setback[] {
  let setbacks: Setback[] = [];
  for (const { action: taken, from, to, at, actor, reason, reasonCode } of events) {
    const action = SETBACKS.find((one) => one === taken);
    if (taken === "dismiss" || (!action && from !== to)) setbacks = [];
    // The second person to a failure or a bounce usually repeats the first.
    const isRepeat = setbacks.some((earlier) => earlier.action === action && earlier.reason === reason);
    if (action && !isRepeat) setbacks.push({ action, at, by: actor?.name ?? null, reason, reasonCode });
  }
  return setbacks;
}
