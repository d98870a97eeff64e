import { expect, it } from "vitest";
import { findMisreadInstructions } from "@/lib/server/instructions/lifecycle/misread-instructions";
import { FAULTS_BACKUP } from "../released/releases";
import { FAULTS, useReleased } from "../released/support";
import { apiClient, type Json, ok } from "../support/api";

const world = useReleased(FAULTS_BACKUP);
const api = apiClient(world);
const { instruction: paid, waiting } = FAULTS.invisiblePayee;

it("stored text keeps its invisible characters, and whoever reviews it is shown them", async () => {
  const stored = ok(await api.get("clerk", `/instructions/${waiting.id}`));
  expect(JSON.stringify(stored.content)).toContain("\u200f");
  const { warnings } = (await api.act("clerk", stored, "review")).body;
  const hidden = warnings.filter(({ code }: Json) => code === "HIDDEN_CHARACTERS");
  expect(hidden.map(({ message }: Json) => message).join()).toContain("[U+200F]");
});

it("a blank payee and a direction mark are reported", async () => {
  const faults = await findMisreadInstructions(world.db, world.cast.funds.DEMO04);
  expect(faults.map(({ record }) => record)).toEqual([paid.number, waiting.number]);
});

it("terms that were stored without the warning of an unknown payee do not give it", async () => {
  const { checks } = ok(await api.post("maker", "/instructions/preview", api.input({ type: "EXPENSE" })));
  expect(checks.map(({ code }: Json) => code)).toContain("BANK_AS_NAMED");
  expect(checks.filter(({ check }: Json) => check === "payeeBook")).toEqual([]);
});
