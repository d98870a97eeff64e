import { randomUUID } from "node:crypto";
import {
  MAX_MESSAGES_PER_SIDE,
  type Message,
  type MessageDraft,
  messageDraftSchema,
  messageSchema,
} from "@/lib/domain/instructions/exceptions/message";
import type { Actor } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { conflict } from "@/lib/domain/platform/refusal";
import { toIso } from "@/lib/domain/platform/time";
import type { InstructionMessage } from "@/lib/server/generated/prisma/client";
import { findInstruction } from "@/lib/server/platform/access/instructions";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { linkFiles } from "@/lib/server/platform/files/link-files";
import { db } from "@/lib/server/platform/runtime";
import { write } from "@/lib/server/platform/write";

export const KEEPERS = ["maker", "checker", "signer"] as const;

const messageOf = (row: InstructionMessage): Message => messageSchema.parse({ ...row, at: toIso(row.at) });

/** Oldest first. */
export async function listMessages(actor: Actor, wanted: string): Promise<Message[]> {
  const { id } = await findInstruction(actor, wanted);
  const rows = await db().instructionMessage.findMany({ where: { instructionId: id }, orderBy: { seq: "asc" } });
  return rows.map(messageOf);
}

/** Writes to the other side. A message changes nothing of the instruction, so nobody's signature goes stale. */
export async function postMessage(
  caller: Caller,
  wanted: string,
  kind: Message["kind"],
  input: MessageDraft,
): Promise<Message> {
  const { actor } = caller;
  const { id: instructionId, fundId } = await findInstruction(actor, wanted);
  const side = requireSide(actor);
  if (kind === "keep") requireRole(actor, ...KEEPERS);
  return write(caller, [fundId], async (w) => {
    const { status, version, digest, receivedAt } = await w.tx.instruction.findUniqueOrThrow({
      where: { id: instructionId },
    });
    if (!receivedAt || (kind === "keep" && status !== "AWAITING_FUNDS")) throw conflict("WRONG_STATUS", { status });
    const { text, attachments } = parse(messageDraftSchema, input);
    const earlier = await w.tx.instructionMessage.findMany({ where: { instructionId }, select: { side: true } });
    if (earlier.filter((message) => message.side === side).length >= MAX_MESSAGES_PER_SIDE)
      throw conflict("MESSAGES_FULL", { max: MAX_MESSAGES_PER_SIDE });
    const hashes = attachments.map(({ sha256 }) => sha256);
    await linkFiles(w, hashes, { kind: "instruction", id: instructionId }, "attachments");
    const said = { instructionId, version, text, attachments };
    const author = { side, authorId: actor.id, authorName: actor.name };
    const row = await w.tx.instructionMessage.create({
      data: { id: randomUUID(), seq: earlier.length + 1, kind, at: w.now, ...said, ...author },
    });
    w.record({ log: fundId, kind: `message.${kind}`, audience: "both", subjectId: row.id, body: { ...said, digest } });
    return messageOf(row);
  });
}
