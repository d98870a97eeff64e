import { findingContent } from "@/lib/domain/instructions/bank/conflict";
import { wireIdOf } from "@/lib/domain/platform/banks/reference";
import { stage } from "@/prisma/demo/stage";
import { type apiClient, type Json, ok } from "../../support/api";
import type { TestDatabase } from "../../support/database";
import { reach } from "../moves";

export function bankDesk(world: TestDatabase, api: ReturnType<typeof apiClient>) {
  const handOver = (...instructions: Json[]) =>
    api.post("clerk", "/bank/handovers", { instructionIds: instructions.map(({ id }) => id) });

  async function handed(changes?: object) {
    const instruction = await reach(api, "PAYING", changes);
    return { ...instruction, handover: ok(await handOver(instruction)) };
  }

  /** Gives the answer's effect. The clerk's token is the registered payment system. */
  async function answer({ id }: Json, outcome: string, more: object = {}, by = "clerk"): Promise<string> {
    const items = [{ endToEndId: wireIdOf(id), outcome, ...more }];
    return ok(await api.post(by, "/bank/results", { items })).results[0].effect;
  }

  const conflictOver = async ({ id }: Json) =>
    ok(await api.get("clerk", "/bank/conflicts")).items.find(({ payment }: Json) => payment.instructionId === id);

  async function decide(username: string, action: string, { id, payment }: Json, finding: "paid" | "unpaid") {
    const said = { finding, note: "已查核心系统流水" };
    const body = action === "propose" ? said : {};
    const signed = await stage(world.cast).signed(username, `bank.${action}`, findingContent(id, payment, said), body);
    return api.post(username, `/bank/conflicts/${id}/${action}`, signed);
  }

  return { handOver, handed, answer, conflictOver, decide };
}
