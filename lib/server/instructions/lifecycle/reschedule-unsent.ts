import { draftSchedule } from "@/lib/domain/instructions/schedule";
import { UNSENT } from "@/lib/domain/platform/instruction-statuses";
import { attempt } from "@/lib/domain/platform/refusal";
import type { Write } from "@/lib/server/platform/write";
import { applyTo, reloadInstructions } from "./apply-commands";
import { factsOf } from "./load-instructions";

/** Moves the deadlines that lists and reminders go by. Call it in the write that put new terms in force. */
export async function rescheduleUnsent(w: Write, fundId: string): Promise<void> {
  const unsent = await w.tx.instruction.findMany({
    where: { fundId, status: { in: [...UNSENT] } },
    select: { id: true },
  });
  const set = await reloadInstructions(
    w,
    unsent.map(({ id }) => id),
  );
  for (const [id, loaded] of set.byId) {
    const { instruction, calendar, terms } = await factsOf(w, set, loaded);
    const schedule = attempt(() => draftSchedule(calendar, terms.timing, instruction.content, w.now));
    // One that the new terms cannot schedule fails its checks until it is edited.
    if (!schedule.ok) continue;
    if (schedule.value.deadline === instruction.deadline && schedule.value.dueAt === instruction.dueAt) continue;
    await applyTo(w, set, id, { action: "reschedule", agent: "hufu", actor: null, sent: {} });
  }
}
