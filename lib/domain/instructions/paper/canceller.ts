import { authorityFault, type Payment } from "@/lib/domain/agreements/notices/authority";
import { findings } from "@/lib/domain/instructions/checks/check";
import type { PaperCase } from "@/lib/domain/instructions/checks/paper";
import type { CheckResult } from "@/lib/domain/platform/check-result";

/** As on screen, a cancellation needs one signer who could have signed the payment itself. */
export function checkCanceller(
  { arrival, notice, terms }: PaperCase,
  custodianId: string,
  payment: Payment,
): CheckResult[] {
  const { pass, failure } = findings("authority", terms.clauses.authority);
  const signers = arrival.steps.filter(({ step }) => step === "sign");
  if (signers.length === 0) return [failure("STEP_MISSING", { step: "sign", needed: 1, found: 0 })];
  return signers.map(({ by }) => {
    const fault = authorityFault(notice, custodianId, { personId: by.id, step: "sign" }, payment);
    return fault
      ? failure("SIGNATORY_UNAUTHORISED", { name: by.name, step: "sign", fault })
      : pass("CANCELLER_AUTHORISED", { name: by.name });
  });
}
