import { z } from "zod";
import type { AccessRole } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { conflict } from "@/lib/domain/platform/refusal";
import { signatureText, text } from "@/lib/domain/platform/text";
import { closeMonths } from "@/lib/server/accounting/fees/close-months";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { write } from "@/lib/server/platform/write";
import { findValuationDay, publicationOf, type ValuationAddress } from "./get-valuation";
import { saveValuation, valuationSubject } from "./stored-valuations";

export const PUBLISHERS: readonly AccessRole[] = ["checker", "signer"];
export const publishSchema = z.object({ reason: text(500), signature: signatureText.optional() });

/** Failing agreement, the manager's figure counts, and the day stays marked so. */
export async function publishValuation(
  caller: Caller,
  address: ValuationAddress,
  input: z.input<typeof publishSchema>,
): Promise<{ status: "published" }> {
  const day = await findValuationDay(caller.actor, address);
  requireRole(caller.actor, ...PUBLISHERS);
  const { reason } = parse(publishSchema, input);
  const fundId = day.fund.id;
  return write(caller, [fundId], async (w) => {
    const content = await publicationOf(w, day);
    if (!content) throw conflict("VALUATION_NOT_IN_DISPUTE");
    const signed = await requireSignature(w, caller, { action: "valuation.publish", content, input });
    const { date, manager, custodian } = content;
    const status = "published";
    saveValuation(w, { fundId, date }, { status, manager, custodian, agreed: manager });
    const body = { status, reason, content, signed } as const;
    w.record({ log: fundId, kind: "valuation.publish", audience: "both", subjectId: valuationSubject(date), body });
    await closeMonths(w, [fundId]);
    return { status };
  });
}
