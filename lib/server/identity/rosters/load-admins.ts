import type { Admin } from "@/lib/domain/identity/roster";
import type { Tx } from "@/lib/server/platform/database/client";

export async function loadAdmins(tx: Tx, organisationId: string): Promise<Admin[]> {
  const people = await tx.person.findMany({
    where: { organisationId, roles: { has: "admin" } },
    select: { id: true, disabledAt: true, keys: { where: { status: "active" }, select: { fingerprint: true } } },
  });
  return people.map(({ id, disabledAt, keys }) => ({
    id,
    disabled: disabledAt !== null,
    activeKeyFingerprint: keys[0]?.fingerprint ?? null,
  }));
}
