import {
  addSignature,
  type AdminSignature,
  checkGrant,
  checkSuccession,
  ROSTER_ACTION,
  type RosterChangeContent,
} from "@/lib/domain/identity/roster";
import { type Actor, refOf } from "@/lib/domain/platform/actor";
import { conflict, notFound } from "@/lib/domain/platform/refusal";
import { isUuid } from "@/lib/domain/platform/text";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { type Write, write } from "@/lib/server/platform/write";
import { applyRosterChange } from "./apply-roster-change";
import { loadAdmins } from "./load-admins";
import { requireOfferedByOwner } from "./offered-by-owner";

export type SignedChange = { id: string; status: "pending" | "applied" };

/** Adds the caller's signature to a pending change. The last one needed puts it into effect. */
export async function addCallersSignature(
  w: Write<Actor>,
  caller: Caller,
  {
    content,
    earlier,
    input,
  }: { content: RosterChangeContent; earlier: AdminSignature[]; input: { signature?: string } },
): Promise<SignedChange> {
  const { organisationId, organisationKind } = w.actor;
  const { id, person } = content;
  const act = await requireSignature(w, caller, { action: ROSTER_ACTION, content, input });
  const signature: AdminSignature = { ...act, admin: refOf(w.actor) };
  const admins = await loadAdmins(w.tx, organisationId);
  const record = addSignature(admins, content, earlier, signature);
  if (content.grant) checkGrant(organisationKind, admins, person.id, content.grant);
  checkSuccession(admins, person.id, { access: content.access });
  if (record?.alone && content.key) await requireOfferedByOwner(w.tx, content.key.fingerprint);

  await w.tx.rosterSignature.createMany({
    data: { changeId: id, adminId: w.actor.id, keyFingerprint: act.keyFingerprint, act: signature, signedAt: w.now },
    skipDuplicates: true,
  });
  w.record({
    log: organisationId,
    kind: "roster.sign",
    audience: "organisation",
    subjectId: id,
    body: { signed: act },
  });
  if (record) await applyRosterChange(w, record);
  return { id, status: record ? "applied" : "pending" };
}

export async function signRosterChange(
  caller: Caller,
  id: string,
  input: { signature?: string },
): Promise<SignedChange> {
  if (!isUuid(id)) throw notFound();
  const { organisationId } = caller.actor;

  return write(caller, [organisationId], async (w) => {
    const change = await w.tx.rosterChange.findFirst({
      where: { id, organisationId },
      include: { signatures: { orderBy: { signedAt: "asc" } } },
    });
    if (!change) throw notFound();
    requireRole(w.actor, "admin");
    if (change.status !== "pending") throw conflict("ROSTER_CHANGE_CLOSED");
    const earlier = change.signatures.map((row) => row.act);
    return addCallersSignature(w, caller, { content: change.content, earlier, input });
  });
}
