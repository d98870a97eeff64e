import { addWorkingDays } from "@/lib/domain/agreements/calendar/calendar";
import { calendarKindFor } from "@/lib/domain/agreements/calendar/deadline";
import type { Facts } from "@/lib/domain/instructions/checks/all";
import { inputOf } from "@/lib/domain/instructions/content";
import { type InstructionInput, instructionInputSchema } from "@/lib/domain/instructions/input";
import { versionSchema } from "@/lib/domain/instructions/request";
import { refOf } from "@/lib/domain/platform/actor";
import { ENDED_UNPAID, OPEN } from "@/lib/domain/platform/instruction-statuses";
import { parse } from "@/lib/domain/platform/parse";
import { conflict } from "@/lib/domain/platform/refusal";
import { addDays, beijingDate } from "@/lib/domain/platform/time";
import { addInstruction } from "@/lib/server/instructions/lifecycle/add-instructions";
import { applyTo, reloadInstructions } from "@/lib/server/instructions/lifecycle/apply-commands";
import { factsOf, loadedIn } from "@/lib/server/instructions/lifecycle/load-instructions";
import type { InstructionView } from "@/lib/server/instructions/lifecycle/view";
import { findInstruction } from "@/lib/server/platform/access/instructions";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";

export const CORRECTORS = ["maker", "signer"] as const;

/** The same payment, on the first working day that is neither past nor before its own date. */
function copyOf({ instruction: { id, content, payDate }, calendar, terms, now }: Facts): InstructionInput {
  const today = beijingDate(now);
  const kind = calendarKindFor(terms.timing, content.type);
  const day = addWorkingDays(calendar, kind, addDays(payDate < today ? today : payDate, -1), 1);
  return parse(instructionInputSchema, { ...inputOf(content), id: null, number: null, payDate: day, replaces: id });
}

/**
 * Cancels an open instruction and copies it to a linked draft, both or neither. One that ended unpaid is only copied.
 * `sent` is the body of a `cancel`, exactly as it came.
 */
export async function correctInstruction(
  caller: Caller,
  wanted: string,
  sent: Record<string, unknown>,
): Promise<InstructionView> {
  const { actor } = caller;
  const { id, fundId } = await findInstruction(actor, wanted);
  requireRole(actor, ...CORRECTORS);
  const asked = parse(versionSchema, sent);
  return write(caller, [fundId], async (w) => {
    const set = await reloadInstructions(w, [id]);
    const facts = await factsOf(w, set, loadedIn(set, id));
    const { status, version } = facts.instruction;
    if (OPEN.includes(status)) await applyTo(w, set, id, { action: "cancel", actor, sent });
    else if (!ENDED_UNPAID.includes(status)) throw conflict("WRONG_STATUS", { status });
    else if (asked.version !== version) throw conflict("STALE_VERSION", { version });
    // Hufu makes the copy: a signer who counted as its maker could never sign it.
    const source = { correctedBy: refOf(actor) };
    return addInstruction({ ...w, actor: null }, { fundId, input: copyOf(facts), origin: caller.via, source });
  });
}
