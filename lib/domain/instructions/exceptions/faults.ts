import type { Terms } from "@/lib/domain/agreements/terms/terms";
import type { CheckResult } from "@/lib/domain/platform/check-result";

/** The faults on which an agreement says what to do. Each is also a reason code. */
export const FAULTS = ["AUTHORITY", "ELEMENTS", "SEAL", "BREACH"] as const;
export type Fault = (typeof FAULTS)[number];

export const FAULT_RESPONSES = ["may-reject", "reject", "suspend", "ask-then-reject"] as const;

export interface FaultGuidance {
  fault: Fault;
  /** What the terms say. */
  response: (typeof FAULT_RESPONSES)[number];
  /** The action that follows from it now. A suggestion: the custodian decides. */
  suggested: "suspend" | "reject";
  clause: string;
  /** The failed checks that point to this fault. */
  failures: CheckResult[];
  /** The custodian also reports it to the regulator. */
  reported: boolean;
}

const TERM_OF = { AUTHORITY: "authority", ELEMENTS: "elements", SEAL: "seal", BREACH: "breach" } as const;

const FAULT_OF_CHECK: Record<string, Fault> = {
  authority: "AUTHORITY",
  signature: "AUTHORITY",
  elements: "ELEMENTS",
  capitals: "ELEMENTS",
  bankCode: "ELEMENTS",
  seal: "SEAL",
  limits: "BREACH",
};

/** A seal that nobody has compared yet stops the payment, but is no fault of the manager's. */
const faultOf = ({ check, code, outcome }: CheckResult): Fault | undefined =>
  outcome === "failure" && code !== "SEAL_NOT_COMPARED" ? FAULT_OF_CHECK[check] : undefined;

/** `suspendedFor` is the reason code of a suspension in force: for a breach, that is the asking before the rejection. */
export function guidanceOn(terms: Terms, checks: CheckResult[], suspendedFor?: string): FaultGuidance[] {
  return FAULTS.map((fault) => {
    const response = terms.faults[TERM_OF[fault]];
    const holds = response === "suspend" || (response === "ask-then-reject" && suspendedFor !== fault);
    return {
      fault,
      response,
      suggested: holds ? "suspend" : "reject",
      clause: fault === "BREACH" ? terms.clauses.breach : terms.clauses.wrongInstruction,
      failures: checks.filter((result) => faultOf(result) === fault),
      reported: fault === "BREACH" && terms.faults.breachReported,
    };
  });
}
