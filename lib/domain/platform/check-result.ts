import type { Params } from "./refusal";

export type Outcome = "pass" | "warning" | "failure";

export interface CheckResult {
  /** Which check; a key of the `checkNames` messages. */
  check: string;
  outcome: Outcome;
  /** What it found; a key of the `checks` messages. A warning is acknowledged by this code. */
  code: string;
  evidence: Params;
  /** The agreement's clause. */
  clause: string;
  /** The form field that would cure it. */
  field?: string;
  /** Another instruction that it is about. */
  instructionId?: string;
  /** That instruction has not been sent, so the record must not name it. */
  unsent?: true;
}
