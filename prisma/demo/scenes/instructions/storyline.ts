import type { TypedInstruction } from "@/lib/domain/instructions/input";
import { MINUTE_MS } from "@/lib/domain/platform/time";
import type { InstructionView } from "@/lib/server/instructions/lifecycle/view";
import type { Move } from "../../lifecycle";
import type { Cue, Setting } from "../../scene";

export const confirmed = (bankReference: string): Move => ["clerk", "confirm", { bankReference }];

/** One instruction's life: drafted at `from`, then a move every few minutes. */
export function storyline(
  { lifecycle }: Setting,
  from: Date,
  everyMinutes: number,
  input: TypedInstruction,
  moves: Move[],
): Cue[] {
  let instruction: InstructionView;
  const after = (count: number): Date => new Date(from.getTime() + count * everyMinutes * MINUTE_MS);
  return [
    [from, async () => (instruction = await lifecycle.draft(input))],
    ...moves.map((move, index): Cue => [
      after(index + 1),
      async () => (instruction = await lifecycle.play(instruction, move)),
    ]),
  ];
}
