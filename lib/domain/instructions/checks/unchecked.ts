import type { CheckResult } from "@/lib/domain/platform/check-result";

/** Findings that stop nothing, and vouch for nothing either. */
const UNCHECKED = new Set([
  "BANK_NOT_COMPARED",
  "PAYEE_BANK_NOT_COMPARED",
  "ACCOUNT_BANK_NOT_COMPARED",
  "DIVIDEND_NO_TERM",
  "CASH_NOT_FOR_ALL",
  "PAYEE_IS_OWN_ACCOUNT",
  "RESTRICTED_NO_TERM",
  "LIMITS_NO_DETAILS",
  "LIMITS_NO_KIND",
  "LIMITS_LACK_FACTS",
  "LIMITS_NO_TABLE",
  "LIMITS_NO_RATE",
]);

/** Such a result passes, but is never shown with a green tick. */
export const isUnchecked = ({ outcome, code }: Pick<CheckResult, "outcome" | "code">): boolean =>
  outcome === "pass" && UNCHECKED.has(code);
