import type { Actor } from "@/lib/domain/people/actor";
import { notFound } from "@/lib/domain/refusal";
import { isUuid } from "@/lib/domain/text";
import type { Tx } from "@/lib/server/platform/database";

export const DESK_ROLES = ["clerk", "approver"] as const;

export async function findDesk(client: Tx, actor: Actor, id: string): Promise<{ id: string; name: string }> {
  const desk = isUuid(id) && (await client.desk.findFirst({ where: { id, custodianId: actor.organisationId } }));
  if (!desk) throw notFound();
  return desk;
}
