import type { z } from "zod";
import { parse } from "@/lib/domain/parse";
import { refOf } from "@/lib/domain/people/actor";
import type { Revocation } from "@/lib/domain/people/views";
import { conflict } from "@/lib/domain/refusal";
import { reasonSchema } from "@/lib/domain/text";
import { recordInEach } from "@/lib/server/notices/decision";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { supersedeChanges } from "@/lib/server/roster/supersede-changes";
import { findKeyToReport, fundIdsOf } from "./key-access";
import { undoSignatures } from "./undo-signatures";

/**
 * Stops a key at once, on its owner's word or one admin's. It asks for no signature and no second person: stopping
 * moves no money, and whoever reports may have no key left to sign with.
 */
export async function reportStolenKey(
  caller: Caller,
  keyId: string,
  input: z.input<typeof reasonSchema>,
): Promise<Revocation> {
  const { id, person } = await findKeyToReport(caller.actor, keyId);
  const { reason } = parse(reasonSchema, input);
  const { organisationId } = person;
  const fundIds = await fundIdsOf({ OR: [{ managerId: organisationId }, { custodianId: organisationId }] });

  return write(caller, [organisationId, ...fundIds], async (w) => {
    const { status, algorithm, publicKey, fingerprint, admittedAt, endedAt } = await w.tx.signingKey.findUniqueOrThrow({
      where: { id },
    });
    if (status === "revoked") throw conflict("KEY_ALREADY_REVOKED");
    await w.tx.signingKey.update({ where: { id }, data: { status: "revoked", endedAt: endedAt ?? w.now } });
    await supersedeChanges(w, person.id, fingerprint);

    const body = { person: refOf(person), key: { algorithm, publicKey, fingerprint }, reason };
    w.record({
      log: organisationId,
      kind: "roster.revoke-key",
      audience: "counterparties",
      subjectId: person.id,
      body,
    });
    // A key that was never admitted has never been any fund's concern.
    if (admittedAt) recordInEach(w, fundIds, "key.revoke", id, body);
    return undoSignatures(w, fundIds, { fingerprint, ownerName: person.name });
  });
}
