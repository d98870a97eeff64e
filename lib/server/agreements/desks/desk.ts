import type { Actor } from "@/lib/domain/platform/actor";
import { findById } from "@/lib/server/platform/access/find-by-id";
import type { Tx } from "@/lib/server/platform/database/client";

export function findDesk(client: Tx, actor: Actor, id: string): Promise<{ id: string; name: string }> {
  return findById(id, () => client.desk.findFirst({ where: { id, custodianId: actor.organisationId } }));
}
