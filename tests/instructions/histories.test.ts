import { createHash } from "node:crypto";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { replay } from "@/lib/domain/instructions/evolve";
import { headerOf, leafOf } from "@/lib/domain/platform/log/entry";
import { rootOf } from "@/lib/domain/platform/log/merkle";
import { toIso } from "@/lib/domain/platform/time";
import { instructionFrom } from "@/lib/server/instructions/lifecycle/rows";
import { splitHashes } from "@/lib/server/platform/log/log-appender";
import { apiClient, type Json } from "../support/api";
import { useDatabase } from "../support/database";
import { accepting, receiveMoney } from "./moves";

const world = useDatabase();
const api = apiClient(world);

const BODY = { ...accepting("LATE", "SHORT_OF_FUNDS", "POSSIBLE_DUPLICATE"), bankReference: "HV1" };
/** The way on from each status, and then the ways aside. */
const MOVES: Record<string, string[]> = {
  DRAFT: ["maker submit", "maker edit", "maker cancel"],
  PENDING_CHECK: ["checker check", "checker return"],
  PENDING_SIGN: ["signer sign", "signer return", "junior-signer sign"],
  RECEIVED: ["clerk review", "clerk2 claim", "clerk suspend", "clerk reject"],
  PROCESSING: ["clerk review", "clerk await-funds"],
  REVIEWED: ["approver release", "approver return", "clerk await-funds", "signer cancel"],
  SUSPENDED: ["clerk resume", "approver reject"],
  AWAITING_FUNDS: ["maker funds-ready", "signer cancel"],
  PAYING: ["clerk confirm", "clerk fail"],
  EXECUTED: ["clerk bounce"],
};

const historyArbitrary = fc.record({
  fundCode: fc.constantFrom("DEMO01", "DEMO02"),
  type: fc.constantFrom("OTHER", "REDEMPTION"),
  amount: fc.constantFrom("0.01", "1234.56", "90000000.00", "150000000.07"),
  receipt: fc.boolean(),
  choices: fc.array(fc.noBias(fc.nat(8)), { minLength: 5, maxLength: 14 }),
});

// Only what needs the database. Far more histories go through the rules alone, in lib/domain/instructions.
beforeAll(async () => {
  for (const { choices, receipt, ...input } of fc.sample(historyArbitrary, { seed: 20260303, numRuns: 24 })) {
    let instruction = await api.draft(input);
    for (const choice of choices) {
      const { status, proposal } = instruction;
      const moves = proposal ? [`approver ${proposal.action}`, "approver dismiss"] : MOVES[status];
      if (!moves) break;
      const [username = "", action = ""] = (moves[choice] ?? moves[0]!).split(" ");
      const answer = await api.act(username, instruction, action, BODY);
      expect(answer.status).toBeLessThan(500);
      if (answer.status === 200) instruction = answer.body;
    }
    if (receipt) await receiveMoney(world, api, "5000000.03", input.fundCode);
    world.clock.advance(15);
  }
});

test("the histories reach every ending", async () => {
  const statuses = (await world.db.instruction.findMany()).map(({ status }) => status);
  expect(statuses).toEqual(
    expect.arrayContaining(["PAYING", "EXECUTED", "FAILED", "BOUNCED", "REJECTED", "CANCELLED"]),
  );
});

test("cash is the sum of its entries, and what is held is what is being paid", async () => {
  for (const account of await world.db.account.findMany({ include: { entries: { orderBy: { seq: "asc" } } } })) {
    let sum = 0n;
    for (const entry of account.entries) expect(entry.balanceAfter).toBe((sum += entry.amount));
    const total = async (status: string) =>
      (await world.db.instruction.aggregate({ where: { fundId: account.fundId, status }, _sum: { amount: true } }))._sum
        .amount ?? 0n;
    expect([account.balance, account.held]).toEqual([sum, await total("PAYING")]);
    const payments = account.entries.filter(({ kind }) => kind === "PAYMENT" || kind === "BOUNCE");
    expect(payments.reduce((paid, { amount }) => paid - amount, 0n)).toBe(await total("EXECUTED"));
  }
});

test("each instruction is what its log entries replay to", async () => {
  for (const row of await world.db.instruction.findMany()) {
    const entries = await world.db.logEntry.findMany({ where: { subjectId: row.id }, orderBy: { seq: "asc" } });
    expect(replay(entries.map(({ body }) => body as Json))).toEqual(instructionFrom(row));
  }
});

/** RFC 6962's own recursive definition. */
function treeHash(leaves: Uint8Array[]): Buffer {
  if (leaves.length < 2) return Buffer.from(leaves[0] ?? createHash("sha256").digest());
  const split = 2 ** Math.floor(Math.log2(leaves.length - 1));
  const halves = [treeHash(leaves.slice(0, split)), treeHash(leaves.slice(split))];
  return createHash("sha256")
    .update(Buffer.concat([Buffer.of(1), ...halves]))
    .digest();
}

test("each log's frontier is the tree rebuilt from its rows", async () => {
  for (const log of await world.db.log.findMany({ include: { entries: { orderBy: { seq: "asc" } } } })) {
    expect(log.entries.map(({ seq }) => seq)).toEqual([...Array(log.size).keys()]);
    const leaves = log.entries.map((entry: Json) => leafOf(headerOf({ ...entry, log: log.id, at: toIso(entry.at) })));
    expect(Buffer.from(rootOf(splitHashes(log.frontier)))).toEqual(treeHash(leaves));
  }
});

test.each([
  `UPDATE "LogEntry" SET "body" = '{}'`,
  `DELETE FROM "LogEntry"`,
  `TRUNCATE "LogEntry"`,
  `UPDATE "Log" SET "size" = "size" - 1`,
  `UPDATE "CashEntry" SET "memo" = ''`,
  `DELETE FROM "CashEntry"`,
  `UPDATE "Instruction" SET "content" = '{}' WHERE "receivedAt" IS NOT NULL`,
  `UPDATE "Instruction" SET "amount" = 1 WHERE "receivedAt" IS NOT NULL`,
  `UPDATE "Instruction" SET "late" = false WHERE "late"`,
  `DELETE FROM "Instruction"`,
])("the database refuses %s", async (sql) => {
  await expect(world.db.$executeRawUnsafe(sql)).rejects.toThrow(/permanent/);
});
