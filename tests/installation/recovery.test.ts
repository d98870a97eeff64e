import { beforeAll, expect, test } from "vitest";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { createMetrics } from "@/lib/server/installation/operations/metrics";
import { requireRecovered } from "@/lib/server/instructions/recovery/hand-over-guard";
import { openRecoveries } from "@/lib/server/instructions/recovery/open-recoveries";
import { stage } from "@/prisma/demo/stage";
import { ALL_TIME, auditor } from "../audit/evidence/support";
import { accepting, batchItem, fen, reach, receiveMoney, WHY, yuan } from "../instructions/moves";
import { apiClient, type Json, ok, outcome, PAYEE } from "../support/api";
import { useDatabase } from "../support/database";

const world = useDatabase();
const api = apiClient(world);
const PATH = "/reconciliations/DEMO01";
const RECORDING = accepting("PAID_SINCE_BACKUP", "POSSIBLE_DUPLICATE");
let paying: Json, paidSince: Json, unpaid: Json;

const read = async () => ok(await api.get("clerk", PATH));
const enter = (amount: string, bankReference: string, valueDate?: string) =>
  api.post("clerk", `${PATH}/payments`, {
    currency: "CNY",
    amount,
    payeeAccount: PAYEE.account,
    bankReference,
    valueDate,
  });
const withdraw = (username: string, { id }: Json) => api.post(username, `/lost-payments/${id}/withdraw`, WHY);

async function sign(username: string, step: string, body: object = {}) {
  const signed = await stage(world.cast).signed(username, `restore.${step}`, (await read()).content, body);
  return api.post(username, `${PATH}/${step}`, signed);
}

async function declare(offBy = 0n, changes: object = {}) {
  const CNY = yuan(fen((await read()).content.accounts[0].expected) + offBy);
  return sign("clerk", "declare", { bankBalances: { CNY }, nothingPending: true, managerAsked: true, ...changes });
}

beforeAll(async () => {
  paying = await reach(api, "PAYING", { amount: "100.00" });
  paidSince = await reach(api, "REVIEWED", { amount: "200.00" });
  unpaid = await reach(api, "REVIEWED");
  await openRecoveries(world.clock.now());
});

test("a held fund releases and hands over nothing", async () => {
  expect(outcome(await api.act("approver", unpaid, "release"))).toBe("422 RECONCILIATION_PENDING");
  const { id } = await world.db.fund.findUniqueOrThrow({ where: { code: "DEMO01" } });
  await expect(requireRecovered(world.db, id)).rejects.toThrow("RECONCILIATION_PENDING");
  expect(ok(await api.get("clerk", "/reconciliations")).items[0]).toMatchObject({ fundCode: "DEMO01", held: true });
});

test("the metrics count what waits, what is due and what is unsigned", async () => {
  const { dueAt } = await world.db.instruction.findUniqueOrThrow({ where: { id: unpaid.id } });
  const start = world.clock.now();
  world.clock.set(new Date(dueAt.getTime() - 60_000).toISOString());
  const text = await createMetrics(() => true).read();
  world.clock.set(start.toISOString());
  expect(text).toContain('hufu_queue_depth{status="PAYING"} 1\n');
  expect(text).toContain('hufu_instructions_near_deadline{status="REVIEWED"} 2\n');
  expect(text).toContain('hufu_instructions_overdue{status="REVIEWED"} 0\n');
  expect(text).toMatch(/^hufu_checkpoint_age_seconds [1-9]/m);
  expect(text).toMatch(/^hufu_funds_to_reconcile [1-9]/m);
});

test("an instruction that was paid since the backup is recorded, not paid", async () => {
  expect(outcome(await enter("100", "HV100"))).toBe("422 CONFIRM_INSTEAD");
  ok(await api.act("clerk", paying, "confirm", { bankReference: "HV100" }));
  expect(outcome(await enter("100", "hv 100"))).toBe("422 PAYMENT_KNOWN");

  expect(outcome(await enter("200", "HV200", "2026-03-04"))).toBe("422 VALUE_DATE_IN_FUTURE");
  ok(await enter("200", "HV200", "2026-03-02"));
  expect(outcome(await enter("200.00", "HV-200"))).toBe("422 PAYMENT_KNOWN");
  const [before] = (await read()).content.accounts;
  expect(outcome(await api.act("approver", paidSince, "release"))).toBe("422 WARNINGS_UNACKNOWLEDGED");
  expect(ok(await api.act("approver", paidSince, "release", RECORDING))).toMatchObject({
    status: "EXECUTED",
    valueDate: "2026-03-02",
  });
  expect((await read()).content.accounts).toEqual([{ ...before, balance: before.expected, lost: "0.00" }]);
  expect((await api.account()).held).toBe("0.00");
});

test("the balances must agree, and two people sign the same figures", async () => {
  ok(await enter("300", "HV300"));
  ok(await enter("1,000,000", "HV-LARGE"));
  ok(await withdraw("clerk", ok(await enter("999", "MISTYPED"))));
  expect(outcome(await sign("approver", "approve"))).toBe("409 NOT_DECLARED");
  expect(outcome(await declare(-1n))).toBe("422 BANK_HOLDS_LESS");
  expect(outcome(await declare(1n))).toBe("422 BANK_HOLDS_MORE");
  expect(outcome(await declare(0n, { managerAsked: false }))).toBe("422 INVALID");
  ok(await declare());
  await receiveMoney(world, api, "5.00");
  expect((await read()).status).toBe("open");
  expect(outcome(await sign("approver", "approve"))).toBe("409 NOT_DECLARED");

  ok(await declare());
  const clerk = { username: "clerk" };
  await world.db.person.update({ where: clerk, data: { roles: ["clerk", "approver"] } });
  expect(outcome(await sign("clerk", "approve"))).toBe("403 SAME_PERSON");
  await world.db.person.update({ where: clerk, data: { roles: ["clerk"] } });
  expect(outcome(await api.post("approver", `${PATH}/approve`, { signature: "AAAA" }))).toBe("403 BAD_SIGNATURE");
  ok(await sign("approver", "approve"));

  expect(ok(await api.act("approver", unpaid, "release")).status).toBe("PAYING");
  expect(outcome(await enter("1", "LATE"))).toBe("409 NOTHING_TO_RECONCILE");
  const otherFund = await reach(api, "REVIEWED", { fundCode: "DEMO02" });
  expect(outcome(await api.act("approver", otherFund, "release"))).toBe("422 RECONCILIATION_PENDING");
});

test("a lost instruction that is sent again is recorded, and only one of two alike", async () => {
  const items = [];
  for (let count = 0; count < 2; count++) {
    const draft = await api.draft({ amount: "300.00" });
    const sent = await api.play(draft, ["maker", "submit"], ["checker", "check"], ["signer", "sign", RECORDING]);
    items.push(
      await batchItem(api, "approver", await api.play(sent, ["clerk", "review", RECORDING]), "release", RECORDING),
    );
  }
  const { results } = ok(await api.post("approver", "/instructions/batch", { items }));
  expect(results.map(({ instruction }: Json) => instruction.status)).toEqual(["EXECUTED", "PAYING"]);
});

test("money that has left cannot be spent again, until two people withdraw the entry", async () => {
  const everything = await reach(api, "REVIEWED", { amount: (await api.account()).available });
  expect(outcome(await api.act("approver", everything, "release"))).toBe("422 SPENT_SINCE_BACKUP");
  const [large] = (await read()).content.lostPayments;
  expect(ok(await withdraw("clerk", large)).withdrawn).toBe(false);
  expect(outcome(await withdraw("clerk2", large))).toBe("403 ROLE_REQUIRED");
  expect(JSON.stringify(ok(await api.get("approver", "/inbox")))).toContain("/reconciliations/");
  expect(ok(await withdraw("approver", large)).withdrawn).toBe(true);
  expect(outcome(await withdraw("approver", large))).toBe("409 PAYMENT_CLOSED");
  ok(await api.act("approver", everything, "release"));
});

test("all of it is on the log, which still verifies", async () => {
  const audit = auditor(api);
  expect(await checkIntegrity()).toEqual([]);
  const kinds = await world.db.logEntry.groupBy({ by: ["kind"], where: { kind: { startsWith: "restore." } } });
  expect(kinds).toHaveLength(7);
  for (const asker of ["clerk", "manager-admin"]) {
    expect(await audit.words(await audit.ofFund("DEMO01", asker, ALL_TIME))).toMatch(/\nVERIFIED against/);
  }
});
