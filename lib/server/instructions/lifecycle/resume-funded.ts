import { availableIn } from "@/lib/domain/cash/position";
import { minorOf } from "@/lib/domain/instructions/content";
import type { Write } from "@/lib/server/platform/write";
import { applyTo, reloadInstructions } from "./apply-commands";
import { factsOf, loadedIn } from "./load-instructions";
import type { InstructionView } from "./view";

/**
 * Where the terms count an instruction as received as soon as its money is there, says so for those that the cash
 * now covers, earliest arrival first. Call it in any write that adds to what is available.
 */
export async function resumeFunded(w: Write, fundId: string): Promise<void> {
  await w.flush();
  const where = { fundId, status: "AWAITING_FUNDS" } as const;
  const waiting = await w.tx.instruction.findMany({ where, select: { id: true }, orderBy: { receivedAt: "asc" } });
  if (waiting.length === 0) return;
  const set = await reloadInstructions(
    w,
    waiting.map(({ id }) => id),
  );
  const promised = new Map<string, bigint>();
  for (const { id } of waiting) {
    const { instruction, terms, accounts } = await factsOf(w, set, loadedIn(set, id));
    const { type, currency } = instruction.content;
    const account = accounts.find((candidate) => candidate.currency === currency);
    const needed = (promised.get(currency) ?? 0n) + minorOf(instruction.content);
    if (!terms.shortFunds.automaticFor.includes(type) || !account || availableIn(account) < needed) continue;
    promised.set(currency, needed);
    await applyTo(w, set, id, { action: "funds-ready", agent: "hufu", actor: null, sent: {} });
  }
}

/** A failed or bounced payment gives its money back, which may be what another instruction is waiting for. */
export async function resumeAfterRefunds(
  w: Write,
  fundId: string,
  changed: Pick<InstructionView, "status">[],
): Promise<void> {
  if (changed.some(({ status }) => status === "FAILED" || status === "BOUNCED")) await resumeFunded(w, fundId);
}
