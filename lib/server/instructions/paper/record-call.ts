import { type Call, requireRecent } from "@/lib/domain/instructions/paper/requests";
import { isRegisteredPhone } from "@/lib/domain/instructions/paper/source";
import { type Actor, CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { toIso } from "@/lib/domain/platform/time";
import { findInstruction } from "@/lib/server/platform/access/instructions";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { type Write, write } from "@/lib/server/platform/write";
import { noticeAt } from "./in-force";
import { actOnPaper } from "./load-paper";
import { addNote } from "./notes";

export interface CallOutcome {
  registered: boolean;
}

/** A call from any phone is kept. It counts only if the notice in force at the time registers that phone. */
async function keepCall(w: Write<Actor>, subject: { id: string; fundId: string }, call: Call): Promise<CallOutcome> {
  const at = new Date(call.at);
  requireRecent(at, w.now, "at");
  const registered = isRegisteredPhone((await noticeAt(w.tx, subject.fundId, at))?.content ?? null, call.phone);
  addNote(w, subject, { kind: "call", call: { ...call, at: toIso(at) }, registered });
  return { registered };
}

export const recordPaperCall = (caller: Caller, id: string, call: Call): Promise<CallOutcome> =>
  actOnPaper(caller, id, "call", (w, paper) => keepCall(w, paper, call));

export async function recordInstructionCall(caller: Caller, id: string, call: Call): Promise<CallOutcome> {
  const instruction = await findInstruction(caller.actor, id);
  requireRole(caller.actor, ...CUSTODY_STAFF);
  return write(caller, [instruction.fundId], (w) => keepCall(w, instruction, call));
}
