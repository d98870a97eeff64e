import { notFound } from "@/lib/domain/platform/refusal";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { findTemplate } from "./templates";

export async function deleteTemplate(caller: Caller, wanted: string): Promise<{ id: string }> {
  const { id, fundId, name } = await findTemplate(caller.actor, wanted);
  requireRole(caller.actor, "maker");
  return write(caller, [fundId], async (w) => {
    if ((await w.tx.instructionTemplate.deleteMany({ where: { id } })).count === 0) throw notFound();
    w.record({ log: fundId, kind: "template.delete", audience: "manager", subjectId: id, body: { name } });
    return { id };
  });
}
