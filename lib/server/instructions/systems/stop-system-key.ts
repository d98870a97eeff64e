import type { Revocation } from "@/lib/domain/identity/views";
import { conflict } from "@/lib/domain/platform/refusal";
import { fundIdsOf } from "@/lib/server/identity/keys/key-access";
import { undoSignatures } from "@/lib/server/instructions/lifecycle/undo-signatures";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { recordInEach, write } from "@/lib/server/platform/write";
import { findSystemKey } from "./list-systems";

/** Stops a system's key in every fund at once, on one admin's word: a new notice would take hours or days. */
export async function stopSystemKey(caller: Caller, wanted: string, reason: string): Promise<Revocation> {
  const { systemId, name, algorithm, publicKey, fingerprint } = await findSystemKey(caller.actor, wanted);
  requireRole(caller.actor, "managerAdmin");
  const managerId = caller.actor.organisationId;
  return write(caller, [managerId, ...(await fundIdsOf({ managerId }))], async (w) => {
    if (await w.tx.stoppedKey.count({ where: { managerId, fingerprint } })) throw conflict("KEY_ALREADY_REVOKED");
    const key = { algorithm, publicKey, fingerprint };
    await w.tx.stoppedKey.create({
      data: { managerId, systemId, ...key, reason, stoppedById: w.actor.id, stoppedAt: w.now },
    });

    const listing = { managerId, content: { path: ["systems"], array_contains: [{ fingerprint }] } };
    const covered = await w.tx.noticeFund.groupBy({ by: ["fundId"], where: { notice: listing } });
    const fundIds = covered.map(({ fundId }) => fundId);
    const body = { system: { id: systemId, name }, key, reason };
    w.record({ log: managerId, kind: "key.stop", audience: "organisation", subjectId: systemId, body });
    recordInEach(w, fundIds, "key.stop", systemId, body);
    return { ...(await undoSignatures(w, fundIds, { fingerprint, ownerName: name })), proposals: [] };
  });
}
