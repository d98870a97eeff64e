import type { z } from "zod";
import type { Revocation } from "@/lib/domain/identity/views";
import { refOf } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { conflict } from "@/lib/domain/platform/refusal";
import { reasonSchema } from "@/lib/domain/platform/text";
import { supersedeChanges } from "@/lib/server/identity/rosters/supersede-changes";
import type { Caller } from "@/lib/server/platform/caller";
import { proposalsSignedWith } from "@/lib/server/platform/proposals/list-pending";
import { registered } from "@/lib/server/platform/registry";
import { recordInEach, write, type Write } from "@/lib/server/platform/write";
import { findKeyToReport, fundIdsOf } from "./key-access";

export type RevokedKey = { fingerprint: string; ownerName: string };

declare module "@/lib/server/platform/registry" {
  interface Contributions {
    /** Gives what it undid. */
    onKeyRevoked: (w: Write, fundIds: string[], key: RevokedKey) => Promise<Partial<Revocation>>;
  }
}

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
    const proposals = await proposalsSignedWith(w.tx, organisationId, fingerprint);
    const undone: Revocation = { lapsed: [], suspended: [], reopened: [], paying: [], proposals };
    for (const react of registered("onKeyRevoked"))
      Object.assign(undone, await react(w, fundIds, { fingerprint, ownerName: person.name }));
    return undone;
  });
}
