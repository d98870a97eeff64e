import type { z } from "zod";
import type { PaymentSystemView } from "@/lib/domain/instructions/bank/payment-system";
import type { Actor } from "@/lib/domain/platform/actor";
import { conflict, notFound } from "@/lib/domain/platform/refusal";
import { requireTwoPeople } from "@/lib/domain/platform/takes-two";
import type { signedSchema } from "@/lib/domain/platform/text";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { type Write, write } from "@/lib/server/platform/write";
import { findPaymentSystem, readPaymentSystems } from "./list-payment-systems";

type Signed = z.input<typeof signedSchema>;

/** `change` gives what the log keeps beside the content. */
async function changeRegistration(
  caller: Caller,
  tokenId: string,
  kind: `payment-system.${PaymentSystemView["actions"][number]}`,
  change: (w: Write<Actor>, system: PaymentSystemView) => Promise<object>,
): Promise<PaymentSystemView> {
  const { actor } = caller;
  await findPaymentSystem(actor, tokenId);
  requireRole(actor, "custodianAdmin");
  return write(caller, [actor.organisationId], async (w) => {
    const current = async (): Promise<PaymentSystemView> => {
      const [system] = await readPaymentSystems(w.tx, actor, tokenId);
      if (!system) throw notFound();
      return system;
    };
    const system = await current();
    const { content } = system;
    const body = { content, ...(await change(w, system)) };
    const subjectId = `payment-system:${content.tokenId}`;
    w.record({ log: actor.organisationId, kind, audience: "organisation", subjectId, body });
    return current();
  });
}

export function proposePaymentSystem(caller: Caller, tokenId: string, input: Signed): Promise<PaymentSystemView> {
  const action = "payment-system.propose";
  return changeRegistration(caller, tokenId, action, async (w, { content, proposedBy }) => {
    if (proposedBy) throw conflict("REGISTRATION_CHANGED");
    const signed = await requireSignature(w, caller, { action, content, input });
    const update = {
      proposedById: w.actor.id,
      proposedKey: signed.keyFingerprint,
      confirmedById: null,
      confirmedKey: null,
    };
    const create = { tokenId, custodianId: w.actor.organisationId, ...update };
    await w.tx.paymentSystem.upsert({ where: { tokenId }, create, update });
    return { signed };
  });
}

export function confirmPaymentSystem(caller: Caller, tokenId: string, input: Signed): Promise<PaymentSystemView> {
  const action = "payment-system.confirm";
  return changeRegistration(caller, tokenId, action, async (w, { content, proposedBy, confirmedBy }) => {
    const proposal = await w.tx.paymentSystem.findUnique({ where: { tokenId } });
    if (!proposal?.proposedById || !proposedBy || confirmedBy) throw conflict("REGISTRATION_CHANGED");
    const signed = await requireSignature(w, caller, { action, content, input });
    requireTwoPeople(proposal.proposedById, w.actor.id);
    const data = { inherited: false, confirmedById: w.actor.id, confirmedKey: signed.keyFingerprint };
    await w.tx.paymentSystem.update({ where: { tokenId }, data });
    return { signed };
  });
}

/** One admin is enough, since it only takes a power away. The token goes on working, and its failures are proposals. */
export function withdrawPaymentSystem(caller: Caller, tokenId: string): Promise<PaymentSystemView> {
  return changeRegistration(caller, tokenId, "payment-system.withdraw", async (w) => {
    const { count } = await w.tx.paymentSystem.deleteMany({ where: { tokenId } });
    if (count === 0) throw conflict("REGISTRATION_CHANGED");
    return {};
  });
}
