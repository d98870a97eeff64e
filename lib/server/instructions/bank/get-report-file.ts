import type { Actor } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { isUuid } from "@/lib/domain/platform/text";
import { findInstruction } from "@/lib/server/platform/access/instructions";
import { db } from "@/lib/server/platform/runtime";

/** The pain.002 that an answer came in. Like a hand-over, it is its custodian's alone. */
export async function findReportHash(actor: Actor, id: string): Promise<string> {
  const mayAsk = isUuid(id) && actor.organisationKind === "custodian";
  const answer = mayAsk && (await db().bankAnswer.findUnique({ where: { id } }));
  if (!answer || !answer.fileSha256) throw notFound();
  await findInstruction(actor, answer.instructionId);
  return answer.fileSha256;
}

export async function getReportFile(
  actor: Actor,
  id: string,
): Promise<{ name: string; bytes: Uint8Array<ArrayBuffer> }> {
  const sha256 = await findReportHash(actor, id);
  const { bytes } = await db().file.findUniqueOrThrow({ where: { sha256 } });
  return { name: `pain.002-${sha256.slice(0, 12)}.xml`, bytes: new Uint8Array(bytes) };
}
