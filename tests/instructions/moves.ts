import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import { waysTo } from "@/lib/domain/instructions/decide.fixture";
import { fromDecimal, toDecimal } from "@/lib/domain/platform/money/money";
import { stage } from "@/prisma/demo/stage";
import { type apiClient, type Json, ok } from "../support/api";
import type { TestDatabase } from "../support/database";

type Api = ReturnType<typeof apiClient>;

export const WHY = { reason: "已电话核实" };
export const accepting = (...acknowledge: string[]) => ({ ...WHY, acknowledge });
export const fen = (amount: string) => fromDecimal(amount, "CNY");
export const yuan = (minor: bigint) => toDecimal(minor, "CNY");

// As if the bank had paid them all in one batch.
export const WAY_TO = waysTo({ bankReference: "HV1", ...accepting("REFERENCE_IN_USE") });

export const reach = async (api: Api, status: string, changes?: object) =>
  api.play(await api.draft(changes), ...WAY_TO[status]!);

/** The same for many, with one batch for each step, which costs little more than one instruction does. */
export async function reachAll(api: Api, status: string, changes: object[]): Promise<Json[]> {
  let instructions: Json[] = [];
  for (const one of changes) instructions.push(await api.draft(one));
  for (const [username, action, extra] of WAY_TO[status]!)
    instructions = await playAll(api, instructions, username, action, () => extra);
  return instructions;
}

export async function playAll(
  api: Api,
  instructions: Json[],
  username: string,
  action: string,
  bodyOf: (one: Json) => object | undefined,
) {
  const items = await Promise.all(instructions.map((one) => batchItem(api, username, one, action, bodyOf(one))));
  const { results } = ok(await api.post(username, "/instructions/batch", { items }));
  return results.map((result: Json) => result.instruction ?? expect.fail(`${action}: ${JSON.stringify(result)}`));
}

export const reread = async (api: Api, { id }: Json) => ok(await api.get("maker", `/instructions/${id}`));
export const eventsOf = async (api: Api, { id }: Json) =>
  ok(await api.get("maker", `/instructions/${id}/events`)).items;

export const batchItem = async (api: Api, username: string, instruction: Json, action: string, extra?: object) => ({
  id: instruction.id,
  action,
  ...(await api.actionBody(username, instruction, action, extra)),
});

/** A receipt that a clerk has entered and nobody has decided on. */
export async function proposeReceipt(world: TestDatabase, api: Api, amount: string, fundCode = "DEMO01") {
  const id = randomUUID();
  const draft = {
    id,
    kind: "RECEIPT",
    currency: "CNY",
    amount,
    valueDate: api.input().payDate,
    reference: id,
    memo: "申购款",
  };
  const preview = ok(await api.post("clerk", `/funds/${fundCode}/bookings/preview`, draft));
  const content = preview.content ?? preview;
  const signed = await stage(world.cast).signed("clerk", "booking.propose", content, draft);
  ok(await api.post("clerk", `/funds/${fundCode}/bookings`, signed));
  return content;
}

export async function receiveMoney(...receipt: Parameters<typeof proposeReceipt>) {
  const [world, api] = receipt;
  const content = await proposeReceipt(...receipt);
  const signed = await stage(world.cast).signed("approver", "booking.approve", content, {});
  ok(await api.post("approver", `/bookings/${content.id}/approve`, signed));
  return content;
}
