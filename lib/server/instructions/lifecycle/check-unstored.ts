import { randomUUID } from "node:crypto";
import { runChecks } from "@/lib/domain/instructions/checks/all";
import type { Stage } from "@/lib/domain/instructions/checks/check";
import { evolve } from "@/lib/domain/instructions/evolve";
import type { Instruction } from "@/lib/domain/instructions/instruction";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import { isRefusal, type Refusal } from "@/lib/domain/platform/refusal";
import type { Reader } from "@/lib/server/platform/reader";
import { firstEvent, type NewInstruction, withFunds } from "./first-event";
import type { FundState } from "./fund-state";
import { factsOf, loadedIn, loadUnstored } from "./load-instructions";

export type Unstored = { ok: true; instruction: Instruction; checks: CheckResult[] } | { ok: false; refusal: Refusal };

/** Runs the checks on instructions as they would be if they were added. It stores nothing. */
export async function checkUnstored(
  reader: Reader,
  items: NewInstruction[],
  stage: Stage = "draft",
): Promise<Unstored[]> {
  const built: ({ instruction: Instruction; fund: FundState } | Refusal)[] = [];
  for (const [index, item] of (await withFunds(reader, items)).entries()) {
    const identity = { id: item.input.id ?? randomUUID(), number: item.input.number ?? `#${index + 1}` };
    try {
      built.push({ instruction: evolve(null, await firstEvent(reader, { ...item, ...identity })), fund: item.fund });
    } catch (error) {
      if (!isRefusal(error)) throw error;
      built.push(error);
    }
  }
  const set = await loadUnstored(
    reader,
    built.filter((item) => "instruction" in item),
  );
  const results: Unstored[] = [];
  for (const item of built) {
    if (isRefusal(item)) {
      results.push({ ok: false, refusal: item });
      continue;
    }
    const facts = await factsOf(reader, set, loadedIn(set, item.instruction.id));
    results.push({ ok: true, instruction: item.instruction, checks: runChecks(stage, facts) });
  }
  return results;
}
