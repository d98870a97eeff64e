import type { Actor } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { isUuid } from "@/lib/domain/platform/text";
import type { Tx } from "@/lib/server/platform/database/client";

export async function findDesk(client: Tx, actor: Actor, id: string): Promise<{ id: string; name: string }> {
  const desk = isUuid(id) && (await client.desk.findFirst({ where: { id, custodianId: actor.organisationId } }));
  if (!desk) throw notFound();
  return desk;
}
