import type { z } from "zod";
import type { AccessRole } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { conflict, refusal } from "@/lib/domain/platform/refusal";
import { beijingDate, momentAt } from "@/lib/domain/platform/time";
import { findKeyToConfirm, fundIdsOf } from "@/lib/server/identity/keys/key-access";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { recordInEach, write } from "@/lib/server/platform/write";
import { confirmNoticeSchema } from "./confirm-notice";
import { loadCallBacks } from "./list-call-backs";

export const KEY_CONFIRMERS: readonly AccessRole[] = ["custodianAdmin", "approver"];

export const confirmKeySchema = confirmNoticeSchema.pick({ call: true, signature: true });

/** After a call-back, a custodian accepts a person's new key in place of the one that its notices name. */
export async function confirmKey(
  caller: Caller,
  keyId: string,
  input: z.input<typeof confirmKeySchema>,
): Promise<{ id: string }> {
  const { id, person } = await findKeyToConfirm(caller.actor, keyId);
  requireRole(caller.actor, ...KEY_CONFIRMERS);
  const { call } = parse(confirmKeySchema, input);
  const custodianId = caller.actor.organisationId;
  const fundIds = await fundIdsOf({ managerId: person.organisationId, custodianId });

  return write(caller, [person.organisationId, ...fundIds], async (w) => {
    const content = (await loadCallBacks(w, custodianId)).find((callBack) => callBack.keyId === id)?.content;
    if (!content) throw conflict("KEY_NEEDS_NO_CALL_BACK");
    const signed = await requireSignature(w, caller, { action: "key.confirm", content, input });
    const key = await w.tx.signingKey.update({ where: { id }, data: { confirmedBy: { push: custodianId } } });
    const date = beijingDate(key.createdAt);
    const calledAt = new Date(call.at);
    if (calledAt > w.now || calledAt < momentAt(date, "00:00")) throw refusal("KEY_CALL_TIME", { date }, "call.at");
    recordInEach(w, fundIds, "key.confirm", id, { content, signed, call });
    return { id };
  });
}
