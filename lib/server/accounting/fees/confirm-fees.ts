import { z } from "zod";
import { feeId } from "@/lib/domain/accounting/fees/view";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { signatureText } from "@/lib/domain/platform/text";
import type { Caller } from "@/lib/server/platform/caller";
import { eachItem, type ItemResult } from "@/lib/server/platform/each-item";
import { confirmFee, type FeeOutcome } from "./pay-fee";

const part = z.string().max(40);

export const confirmFeesSchema = z.object({
  items: z
    .array(z.object({ fundCode: part, month: part, type: part, signature: signatureText.optional() }))
    .min(1)
    .max(MAX_BATCH_ITEMS)
    .describe("Each is signed as for its own route, with an empty body. A result's id is fundCode/month/type"),
});

export function confirmFees(
  caller: Caller,
  { items }: z.output<typeof confirmFeesSchema>,
): Promise<ItemResult<FeeOutcome>[]> {
  const named = items.map(({ signature, ...fee }) => ({ ...fee, id: feeId(fee), sent: { signature } }));
  return eachItem(caller, named, (own, { fundCode: code, month, type, sent }) =>
    confirmFee(own, { code, month, type }, sent),
  );
}
