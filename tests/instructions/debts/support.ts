import { RELEASE, SEND } from "@/prisma/demo/lifecycle";
import { type apiClient, type Json, outcome } from "../../support/api";

export const WHY = { reason: "已核实" };

/** People at their most careless: whatever is only a warning gets ticked. */
export function carelessDesk(api: ReturnType<typeof apiClient>) {
  let confirmed = 0;

  async function heeding(username: string, instruction: Json, action: string, extra: object = {}) {
    const answer = await api.act(username, instruction, action, extra);
    if (answer.body.code !== "WARNINGS_UNACKNOWLEDGED") return answer;
    const acknowledge = answer.body.warnings.map(({ code }: Json) => code);
    return api.act(username, instruction, action, { ...extra, ...WHY, acknowledge });
  }

  /** Gives the instruction as far as it got, and the first refusal if there was one. */
  async function push(instruction: Json, moves: readonly (readonly [string, string, object?])[]) {
    for (const [username, action, extra] of moves) {
      const answer = await heeding(username, instruction, action, extra);
      if (answer.status >= 300) return { ...instruction, refused: `${action} ${outcome(answer)}` };
      instruction = answer.body;
    }
    return instruction;
  }

  const review = async (changes: object) => push(await api.draft(changes), [...SEND, ["clerk", "review"]]);
  const release = async (changes: object) => push(await api.draft(changes), [...SEND, ...RELEASE]);
  const pay = async (changes: object) =>
    push(await api.draft(changes), [
      ...SEND,
      ...RELEASE,
      ["clerk", "confirm", { bankReference: `DEBT${++confirmed}` }],
    ]);
  const end = (instruction: Json, action: "fail" | "bounce") =>
    api.play(instruction, ["clerk", action, WHY], ["approver", action, WHY]);

  return { heeding, push, review, release, pay, end };
}
