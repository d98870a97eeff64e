import type { TypedInstruction } from "@/lib/domain/instructions/input";
import { type Action, ruleOf } from "@/lib/domain/instructions/lifecycle";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import { isRefusal } from "@/lib/domain/platform/refusal";
import { actOnInstruction } from "@/lib/server/instructions/lifecycle/act-on-instruction";
import { createInstruction } from "@/lib/server/instructions/lifecycle/create-instruction";
import type { InstructionView } from "@/lib/server/instructions/lifecycle/view";
import type { Stage } from "./stage";

export type Move = [username: string, action: Action, body?: Record<string, unknown>];

export const SEND: Move[] = [
  ["maker", "submit"],
  ["checker", "check"],
  ["signer", "sign"],
];
export const RELEASE: Move[] = [
  ["clerk", "review"],
  ["approver", "release"],
];

export interface Lifecycle {
  draft(input: TypedInstruction, maker?: string): Promise<InstructionView>;
  /** Takes each move in turn, signing where the action is signed and acknowledging any warning. */
  play(instruction: InstructionView, ...moves: Move[]): Promise<InstructionView>;
}

/** Moves instructions along as the cast would. */
export function lifecycle(players: Stage): Lifecycle {
  async function act(instruction: InstructionView, [username, action, extra]: Move): Promise<InstructionView> {
    const body = { version: instruction.version, ...extra };
    const sent = ruleOf(action).signed ? await players.signed(username, action, instruction.content, body) : body;
    try {
      return await actOnInstruction(await players.caller(username), instruction.id, action, sent);
    } catch (error) {
      if (!isRefusal(error) || error.code !== "WARNINGS_UNACKNOWLEDGED" || extra?.acknowledge) throw error;
      const acknowledge = (error.details.extra?.warnings as CheckResult[]).map(({ code }) => code);
      return act(instruction, [username, action, { reason: "已电话核实，继续办理", ...extra, acknowledge }]);
    }
  }

  return {
    draft: async (input, maker = "maker") => createInstruction(await players.caller(maker), input),
    async play(instruction, ...moves) {
      let current = instruction;
      for (const move of moves) current = await act(current, move);
      return current;
    },
  };
}
