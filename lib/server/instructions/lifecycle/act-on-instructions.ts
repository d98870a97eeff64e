import { isAction } from "@/lib/domain/instructions/lifecycle";
import type { Command } from "@/lib/domain/instructions/request";
import { invalid, notFound, type Refusal } from "@/lib/domain/platform/refusal";
import { findInstructions } from "@/lib/server/platform/access/instructions";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { applyCommands } from "./apply-commands";
import { resumeAfterRefunds } from "./resume-funded";
import type { InstructionView } from "./view";

interface BatchItem extends Record<string, unknown> {
  id: string;
  action: string;
}

type BatchResult =
  | { id: string; ok: true; instruction: InstructionView }
  | { id: string; ok: false; refusal: Pick<Refusal, "kind" | "code" | "details"> };

const refused = (id: string, { kind, code, details }: Refusal): BatchResult => ({
  id,
  ok: false,
  refusal: { kind, code, details },
});

/** A batch: many decisions, in order, in one transaction. A refused item leaves the rest done. */
export async function actOnInstructions(caller: Caller, items: BatchItem[]): Promise<BatchResult[]> {
  const { actor } = caller;
  const found = await findInstructions(
    actor,
    items.map(({ id }) => id),
  );
  const fundOf = new Map(found.map(({ id, fundId }) => [id, fundId]));
  const plans = items.map(({ id, action, ...sent }): { id: string; command: Command } | BatchResult => {
    if (!fundOf.has(id.toLowerCase())) return refused(id, notFound());
    if (!isAction(action)) return refused(id, invalid({ field: "action", code: "MALFORMED" }));
    if (typeof sent.version !== "number") return refused(id, invalid({ field: "version", code: "REQUIRED" }));
    return { id: id.toLowerCase(), command: { action, actor, sent } };
  });

  const fundIds = [...new Set(fundOf.values())];
  return write(caller, fundIds, async (w) => {
    const results = await applyCommands(
      w,
      plans.filter((plan) => "command" in plan),
    );
    const changed = results.flatMap((result) => (result.ok ? [result.instruction] : []));
    for (const fundId of fundIds) {
      await resumeAfterRefunds(
        w,
        fundId,
        changed.filter(({ id }) => fundOf.get(id) === fundId),
      );
    }
    const applied = results.values();
    return plans.map((plan): BatchResult => {
      if (!("command" in plan)) return plan;
      const result = applied.next().value ?? { ok: false, refusal: notFound() };
      return result.ok ? { id: plan.id, ...result } : refused(plan.id, result.refusal);
    });
  });
}
