import { beforeAll, expect, test } from "vitest";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { playScenes } from "@/prisma/demo/play-scenes";
import { apiClient } from "../../support/api";
import { TEST_START, useDatabase } from "../../support/database";
import { ALL_TIME, auditor } from "./support";

// Every part has a scene in the demo, so whatever a part writes to a log is held to the verifier here.
const world = useDatabase();
const api = apiClient(world);
const audit = auditor(api);
const VERIFIED = /\nVERIFIED against/;
const IN_DEMO_FUNDS = { code: { startsWith: "DEMO" }, status: "open" };

beforeAll(async () => {
  await playScenes(world.cast, new Date(TEST_START), async (moment) => world.clock.set(moment.toISOString()));
  world.clock.set(TEST_START);
});

test("every instruction's evidence verifies", async () => {
  const instructions = await world.db.instruction.findMany({ where: { fund: IN_DEMO_FUNDS } });
  expect(instructions.length).toBeGreaterThan(20);
  for (const [index, instruction] of instructions.entries()) {
    const asker = instruction.receivedAt && index % 2 ? "clerk" : "manager-admin";
    expect.soft(await audit.words(await audit.ofInstruction(instruction, asker)), instruction.number).toMatch(VERIFIED);
  }
});

test.each([
  ["manager-admin", ALL_TIME],
  ["clerk", "from=2026-02-26&to=2026-03-02"],
  ["auditor", "from=2026-03-03&to=2026-03-03"],
])("every fund's evidence verifies for %s, %s", async (asker, period) => {
  for (const { code } of await world.db.fund.findMany({ where: IN_DEMO_FUNDS })) {
    expect.soft(await audit.words(await audit.ofFund(code, asker, period)), code).toMatch(VERIFIED);
  }
});

test("the integrity check finds nothing", async () => {
  expect(await checkIntegrity()).toEqual([]);
});
