import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { leafOf } from "@/lib/domain/platform/log/entry";
import { appendLeaf } from "@/lib/domain/platform/log/merkle";
import { loadEntries, type StoredEntry, storedHeader } from "@/lib/server/audit/evidence/stored-log";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { CHECK_JOB, queueNightlyChecks } from "@/lib/server/audit/integrity/request-checks";
import { runQueuedJobsNow } from "@/lib/server/platform/jobs";
import { registered } from "@/lib/server/platform/registry";
import { write } from "@/lib/server/platform/write";
import { reach } from "../../instructions/moves";
import { apiClient, type Json, ok, outcome } from "../../support/api";
import { useDatabase } from "../../support/database";
import { ALL_TIME, auditor } from "./support";

const world = useDatabase();
const api = apiClient(world);
const audit = auditor(api);
const TABLES = [
  "Log",
  "LogEntry",
  "Checkpoint",
  "Instruction",
  "Notice",
  "NoticeFund",
  "TermsVersion",
  "CashEntry",
  "Account",
  "Alarm",
];

let paid: Json;
let fundId: string;
let kept: string;
/** The place of the instruction's first event. Then come submit, check, sign, review, release and confirm. */
let first: number;

/** As the database's administrator, with triggers and foreign keys off. */
const tamper = (statements: string) =>
  world.runtime.sql.transaction((session) =>
    session.exec(`SET LOCAL session_replication_role = replica; ${statements}`),
  );

beforeAll(async () => {
  paid = await reach(api, "EXECUTED", { amount: "5000.00" });
  ({ logId: fundId, seq: first } = await world.db.logEntry.findFirstOrThrow({
    where: { subjectId: paid.id, subjectSeq: 1 },
  }));
  kept = await audit.checkpoint("DEMO01", "clerk");
  await audit.ofInstruction(paid, "clerk");
  await tamper(TABLES.map((table) => `CREATE TABLE "was${table}" AS TABLE "${table}";`).join(""));
});

afterEach(() =>
  tamper(TABLES.map((table) => `DELETE FROM "${table}"; INSERT INTO "${table}" TABLE "was${table}";`).join("")),
);

const entry = (offset: number) => `"logId" = '${fundId}' AND "seq" = ${first + offset}`;
const found = async () => (await checkIntegrity([fundId])).map(({ kind, record }) => [kind, record].join(" ").trim());

/** What becomes of evidence asked for now: the verifier's verdict, or the server's refusal to give any. */
async function fate(path: string, keptCheckpoints: string[] = []) {
  const answer = await api.get("maker", path);
  return answer.status === 200 ? audit.verdict(answer.body, keptCheckpoints) : outcome(answer);
}
const ofInstruction = (...since: string[]) => fate(`/instructions/${paid.id}/evidence`, since);
const ofFund = (...since: string[]) => fate(`/funds/DEMO01/evidence?${ALL_TIME}`, since);

/** Rewrites a log with every hash made good, and drops its checkpoints so that the server signs it with the real key. */
async function rebuild(edit: (entries: Json[]) => unknown, logId = fundId) {
  const entries: StoredEntry[] = await loadEntries(`e."logId" = $1::uuid`, logId);
  edit(entries);
  let frontier: Uint8Array[] = [];
  const rows = entries.map(({ log, ...row }, seq) => {
    const grown = appendLeaf(frontier, seq, leafOf(storedHeader({ ...row, log, seq })));
    frontier = grown.frontier;
    return { ...row, logId, seq, nodes: `\\x${Buffer.concat(grown.nodes).toString("hex")}` };
  });
  await tamper(`
    DELETE FROM "LogEntry" WHERE "logId" = '${logId}'; DELETE FROM "Checkpoint" WHERE "logId" = '${logId}';
    INSERT INTO "LogEntry" SELECT * FROM jsonb_populate_recordset(NULL::"LogEntry", $rows$${JSON.stringify(rows)}$rows$);
    UPDATE "Log" SET "size" = ${rows.length}, "frontier" = '\\x${Buffer.concat(frontier).toString("hex")}' WHERE "id" = '${logId}'`);
}

test("untouched, everything passes, even an entry of a kind that the verifier has never met", async () => {
  await write(null, [fundId], async (w) =>
    w.record({ log: fundId, kind: "new.kind", audience: "both", subjectId: "x", body: {} }),
  );
  expect([await found(), await ofInstruction(), await ofFund(kept)]).toEqual([[], "verified", "verified"]);
});

describe("done directly in the database", () => {
  test("a changed amount, in the log", async () => {
    await tamper(`UPDATE "LogEntry" SET "body" = jsonb_set("body", '{content,amount}', '"9000.00"') WHERE ${entry(3)}`);
    expect(await found()).toEqual([`entryChanged ${first + 3}`, `instructionDiffers ${paid.number}`]);
    expect([await ofInstruction(), await ofFund()]).toEqual(["notInLog", "contentChanged"]);
  });

  test("a changed amount, in the instruction's row", async () => {
    await tamper(`UPDATE "Instruction" SET "amount" = 900000 WHERE "id" = '${paid.id}'`);
    expect(await found()).toEqual([`instructionDiffers ${paid.number}`]);
    expect([await ofInstruction(), await ofFund()]).toEqual(["tablesDiffer", "tablesDiffer"]);
  });

  test("a changed time", async () => {
    await tamper(`UPDATE "LogEntry" SET "at" = "at" + interval '1 second' WHERE ${entry(6)}`);
    expect(await found()).toContain(`entryChanged ${first + 6}`);
    expect([await ofInstruction(), await ofFund()]).toEqual(["notInLog", "mislabelled"]);
  });

  test("a removed event", async () => {
    await tamper(`DELETE FROM "LogEntry" WHERE ${entry(2)}`);
    expect(await found()).toEqual([`entryMissing ${first + 2}`, `instructionDiffers ${paid.number}`]);
    expect([await ofInstruction(), await ofFund()]).toEqual(["409 LOG_DAMAGED", "entryMissing"]);
  });

  test("two events swapped", async () => {
    await tamper(`
      UPDATE "LogEntry" SET "seq" = -1 WHERE ${entry(4)};
      UPDATE "LogEntry" SET "seq" = ${first + 4} WHERE ${entry(5)};
      UPDATE "LogEntry" SET "seq" = ${first + 5} WHERE "seq" = -1`);
    expect(await found()).toEqual(expect.arrayContaining([`entryChanged ${first + 4}`, `entryChanged ${first + 5}`]));
    expect(await ofInstruction()).toMatch(/^(notInLog|409 LOG_DAMAGED)$/);
    expect(await ofFund()).toBe("stepMissing");
  });

  test("a cut-off tail, which the key then refuses to sign", async () => {
    await rebuild((entries) => entries.pop());
    await tamper(`INSERT INTO "Checkpoint" SELECT * FROM "wasCheckpoint" WHERE "logId" = '${fundId}'`);
    expect(await found()).toEqual(
      expect.arrayContaining(["logCutShort", `instructionDiffers ${paid.number}`, "cashEntryDiffers CNY #2"]),
    );
    expect(await ofInstruction()).toBe("409 LOG_DAMAGED");
  });

  test("a cut-off tail, with its instruction and the checkpoints gone too", async () => {
    await rebuild((entries) => entries.splice(first));
    await tamper(`DELETE FROM "Instruction" WHERE "id" = '${paid.id}'`);
    expect([await ofFund(), await ofFund(kept)]).toEqual(["verified", "shorterThanKept"]);
  });

  test("a history rebuilt and signed again with the real key, which only a kept checkpoint shows", async () => {
    await rebuild((entries) => (entries[first + 6].body.bankReference = "HV2"));
    await tamper(
      `UPDATE "Instruction" SET "progress" = jsonb_set("progress", '{bankReference}', '"HV2"') WHERE "id" = '${paid.id}'`,
    );
    await api.draft();
    expect([await found(), await ofInstruction()]).toEqual([[], "verified"]);
    expect(await fate(`/instructions/${paid.id}/evidence?since=${first + 7}`, [kept])).toBe("rewritten");
    expect(await ofFund(kept)).toBe("rewritten");
  });

  test.each([
    [`UPDATE "Instruction" SET "receivedAt" = "receivedAt" - interval '1 hour'`, /^instructionDiffers /],
    [`DELETE FROM "Instruction"`, /^instructionDiffers /],
    [`UPDATE "Notice" SET "content" = jsonb_set("content", '{people,0,steps}', '["sign"]')`, /^noticeDiffers 示例/],
    [`UPDATE "NoticeFund" SET "effectiveAt" = "effectiveAt" - interval '1 day'`, /^noticeDiffers 示例/],
    [`UPDATE "TermsVersion" SET "terms" = jsonb_set("terms", '{timing,cutoff}', '"23:00"')`, /^termsDiffer 1$/],
    [`UPDATE "CashEntry" SET "amount" = -1 WHERE "kind" = 'PAYMENT'`, /^cashEntryDiffers CNY #2$/],
    [`UPDATE "Account" SET "balance" = "balance" + 1`, /^accountDiffers CNY$/],
    [`UPDATE "Checkpoint" SET "note" = replace("note", 'hufu/', 'hufu/0')`, /^checkpointUnsigned$/],
  ])("%s", async (statement, mismatch) => {
    await tamper(statement);
    expect((await found())[0]).toMatch(mismatch);
  });
});

describe("even with the log's key, nobody can forge", () => {
  const asOther = (username: string) => ({ id: world.cast.accounts[username]!.id, username });

  test.each<[string, (bodies: Json[]) => unknown, string]>([
    ["an amount", (b) => (b[3].content.amount = "9000.00"), "contentChanged"],
    ["a signatory", (b) => Object.assign(b[3].actor, asOther("all-steps")), "notOnRoster"],
    ["a signature", (b) => (b[5].signed.signature = b[4].signed.signature), "badSignature"],
    ["a reason", (b) => (b[5].reason = "已核实"), "signedOther"],
    ["a role", (b) => (b[6].actor = b[0].actor), "roleLacking"],
    ["a shortcut", (b) => (b[4].to = "PAYING"), "illegalStep"],
    ["a late verdict", (b) => (b[3].schedule.late = true), "wrongVerdict"],
    ["a deadline", (b) => (b[3].schedule.deadline = "2026-03-03T23:00:00+08:00"), "wrongVerdict"],
    ["the notice that applied", (b) => (b[3].notice = null), "notInForce"],
  ])("%s", async (_, edit, fault) => {
    await rebuild((entries) => edit(entries.slice(first).map(({ body }) => body)));
    expect(await ofInstruction()).toBe(fault);
  });

  test("a grant that one admin signed", async () => {
    const { managerId } = await world.db.fund.findUniqueOrThrow({ where: { id: fundId } });
    const ofSigner = ({ kind, subjectId }: Json) =>
      kind === "roster.change" && subjectId === world.cast.accounts.signer!.id;
    await rebuild((entries) => entries.find(ofSigner).body.signatures.pop(), managerId);
    expect(await ofInstruction()).toBe("rosterUnsigned");
  });
});

test("a mismatch found at night is one alarm to each side, until that side acknowledges it", async () => {
  const open = async (username: string) => ok(await api.get(username, "/alarms?status=open")).items;
  await tamper(`UPDATE "Instruction" SET "payeeName" = 'x' WHERE "id" = '${paid.id}'`);
  world.clock.set("2026-03-04T02:00:00+08:00");
  await queueNightlyChecks();
  await queueNightlyChecks();
  await runQueuedJobsNow(registered("jobs").filter(({ name }) => name === CHECK_JOB));
  const { items } = ok(await api.get("clerk", "/funds/DEMO01/integrity-checks"));
  expect(items.filter(({ nightly }: Json) => nightly)).toMatchObject([{ mismatches: 1 }]);
  expect(ok(await api.post("auditor", "/funds/DEMO01/integrity-checks"))).toEqual({ mismatches: 1, queued: false });

  const alarm = { fundCode: "DEMO01", message: `Instruction ${paid.number} does not match the log.` };
  expect([await open("maker"), await open("clerk"), await open("outsider")]).toMatchObject([[alarm], [alarm], []]);
  const path = `/alarms/${(await open("maker"))[0].id}/acknowledge`;
  expect(outcome(await api.post("maker", path, { note: " " }))).toBe("422 INVALID");
  ok(await api.post("maker", path, { note: "已通知运营方" }));
  expect(outcome(await api.post("signer", path, { note: "再次" }))).toBe("409 ALARM_ACKNOWLEDGED");
  await found();
  expect([await open("maker"), await open("clerk")]).toMatchObject([[], [alarm]]);
});
