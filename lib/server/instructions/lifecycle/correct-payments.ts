import type { Actor } from "@/lib/domain/platform/actor";
import type { CorrectedEntry } from "@/lib/server/cash/corrections/correction-steps";
import type { Write } from "@/lib/server/platform/write";
import { applyCommands } from "./apply-commands";

/** A payment's receipt shows its reference and value date, so its instruction is told too. */
export async function correctPayments(w: Write<Actor>, correctionId: string, changes: CorrectedEntry[]): Promise<void> {
  const commands = changes
    .filter(({ entry }) => entry.kind === "PAYMENT")
    .map(({ entry, to }) => {
      const sent = { bankReference: to.reference, valueDate: to.valueDate };
      const command = { action: "correct", agent: "hufu", actor: w.actor, sent, source: { correctionId } } as const;
      return { id: entry.sourceId, command };
    });
  if (commands.length === 0) return;
  for (const applied of await applyCommands(w, commands)) if (!applied.ok) throw applied.refusal;
}
