import type { InstructionEvent } from "@/lib/domain/instructions/instruction";
import type { Actor } from "@/lib/domain/people/actor";
import { reachOf } from "@/lib/server/access/grants";
import { findInstruction } from "@/lib/server/access/instructions";
import type { PostedEntry } from "@/lib/server/cash/ledger";
import { db } from "@/lib/server/platform/runtime";

export interface LoggedEvent extends InstructionEvent {
  /** Its place in the fund's log. */
  seq: number;
  cash?: PostedEntry;
}

/** The version from which someone may read an instruction's story. The custodian's begins with the submission that was sent. */
export async function firstVisibleVersion(
  actor: Actor,
  fundId: string,
  events: Pick<InstructionEvent, "action" | "version">[],
): Promise<number> {
  const reach = await reachOf(actor, fundId);
  if (reach.some(({ side }) => side === "manager")) return 1;
  return events.findLast(({ action }) => action === "submit")?.version ?? 1;
}

/** An instruction's story, oldest first, read from the log itself. */
export async function listEvents(actor: Actor, id: string): Promise<LoggedEvent[]> {
  const { id: subjectId, fundId } = await findInstruction(actor, id);
  const entries = await (
    await db()
  ).logEntry.findMany({
    where: { subjectId, logId: fundId, kind: { startsWith: "instruction." } },
    select: { seq: true, body: true },
    orderBy: { subjectSeq: "asc" },
  });
  const events = entries.map(({ seq, body }) => ({ ...(body as unknown as LoggedEvent), seq }));
  const first = await firstVisibleVersion(actor, fundId, events);
  return events.filter(({ version }) => version >= first);
}
