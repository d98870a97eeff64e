import type { ActionRequest } from "@/lib/domain/instructions/request";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import { Refusal, type RefusalKind } from "@/lib/domain/platform/refusal";

/** Where several checks fail, the API promises the first of these codes. */
const REFUSAL_ORDER = [
  "BAD_SIGNATURE",
  "NOT_AUTHORISED",
  "SAME_PERSON",
  "OVER_CAP",
  "PAY_DATE_PASSED",
  "NOT_YET_DUE",
  "INSUFFICIENT_FUNDS",
];

function refusalFor({ check, code, evidence }: CheckResult): { kind: RefusalKind; code: string } {
  if (code === "SIGNATURE_INVALID") return { kind: "forbidden", code: "BAD_SIGNATURE" };
  if (code === "ONE_PERSON_TWO_STEPS") return { kind: "forbidden", code: "SAME_PERSON" };
  if (evidence.fault === "OVER_CAP") return { kind: "forbidden", code: "OVER_CAP" };
  if (check === "authority" || check === "signature") return { kind: "forbidden", code: "NOT_AUTHORISED" };
  return { kind: "unprocessable", code };
}

function rankOf(result: CheckResult): number {
  const rank = REFUSAL_ORDER.indexOf(refusalFor(result).code);
  return rank < 0 ? REFUSAL_ORDER.length : rank;
}

export function blockOnFailure(results: CheckResult[]): void {
  const failures = results.filter(({ outcome }) => outcome === "failure").sort((a, b) => rankOf(a) - rankOf(b));
  const [first] = failures;
  if (!first) return;
  const { kind, code } = refusalFor(first);
  const fields = failures.flatMap((f) => (f.field ? [{ field: f.field, code: f.code, params: f.evidence }] : []));
  throw new Refusal(kind, code, { params: first.evidence, fields, extra: { failures } });
}

/** What a program that gives a fee no month acknowledges. Each still covers the warnings that took its place. */
const EARLIER_CODES: Record<string, string> = {
  FEE_NOT_ACCRUED: "FEE_PERIOD_MISSING",
  FEE_VALUATION_MISSING: "FEE_PERIOD_MISSING",
  FEE_NOT_AS_ACCRUED: "FEE_PERIOD_MISSING",
  FEE_PERIOD_UNDER_WAY: "FEE_PERIOD_MAYBE_PAID",
};
const codesFor = (warning: string): string[] => [warning, EARLIER_CODES[warning] ?? warning];

/** Gives the codes acknowledged. Each warning needs its code named, and the request a reason. */
export function requireAcknowledged(
  results: CheckResult[],
  { acknowledge, reason }: Pick<ActionRequest, "acknowledge" | "reason">,
): string[] | undefined {
  const warnings = results.filter(({ outcome }) => outcome === "warning");
  if (warnings.length === 0) return undefined;
  const heeded = warnings.flatMap(({ code }) => codesFor(code).find((named) => acknowledge?.includes(named)) ?? []);
  if (reason && heeded.length === warnings.length) return [...new Set(heeded)];
  const fields = reason ? undefined : [{ field: "reason", code: "REQUIRED" }];
  throw new Refusal("unprocessable", "WARNINGS_UNACKNOWLEDGED", { fields, extra: { warnings } });
}
