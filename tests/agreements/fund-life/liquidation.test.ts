import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { getLiquidation } from "@/lib/server/agreements/fund-life/get-liquidation";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { placeSecrets } from "@/lib/server/installation/backup/kept-secrets";
import { restoreBackup } from "@/lib/server/installation/backup/restore-backup";
import { takeBackup } from "@/lib/server/installation/backup/take-backup";
import { getFormOptions } from "@/lib/server/instructions/queries/get-form-options";
import { runPeriodicJobsNow } from "@/lib/server/platform/jobs";
import { book } from "@/prisma/demo/cash";
import { stage } from "@/prisma/demo/stage";
import { proposeChange } from "@/prisma/demo/terms";
import { screenHeaders } from "../../access/screen";
import { auditor } from "../../audit/evidence/support";
import { letterDesk } from "../../instructions/exceptions/support";
import { blankTarget } from "../../installation/support";
import { playHeeding } from "../../released/support";
import { type Json, ok, outcome, PAYEE } from "../../support/api";
import { useDatabase } from "../../support/database";
import { ADMINS, lifeDesk, STAFF } from "./support";

const world = useDatabase();
const fundCode = "DEMO02";
const desk = lifeDesk(world, fundCode);
const { api } = desk;
const CAUSE = { date: "2026-03-02", reason: "持有人大会决议终止" };

const payee = (ending: number) => ({ ...PAYEE, account: `020000450908810000${ending}` });
const [LAWYER, TAX, BROKER, HOLDERS] = [payee(1), payee(2), payee(3), payee(4)];
const claim = (rank: string, { account }: typeof PAYEE, amount?: string) => ({
  ...{ rank, payee: `示例${rank}`, account, currency: "CNY" },
  ...(amount && { amount }),
});
const CLAIMS = [
  claim("holders", HOLDERS),
  claim("debts", BROKER, "300"),
  claim("tax", TAX, "200"),
  claim("costs", LAWYER, "100"),
];
const order = (to: typeof PAYEE, amount: string, more?: object) =>
  desk.findings("liquidation", { payee: to, amount, ...more });

let course: string;
let earlier: Json;
const actorOf = async (username: string) => (await stage(world.cast).caller(username)).actor;
const closingRefusal = async () => (await desk.preview(ADMINS[0], "closing", {}, course)).code;
const obstacles = async () => (await getLiquidation(await actorOf("clerk"), course))!.obstacles.map(({ code }) => code);
const inbox = async (username: string) => ok(await api.get(username, "/inbox")).items.map(({ href }: Json) => href);

test("a liquidation that is called off leaves the fund as it was", async () => {
  expect(await order(BROKER, "1.00")).toEqual([]);
  const { id } = await desk.agree(ADMINS, "liquidation", CAUSE);
  expect(await order(BROKER, "1.00")).toEqual(["failure CLAIMS_NOT_AGREED"]);
  expect((await desk.preview(ADMINS[0], "liquidation", CAUSE)).code).toBe("ALREADY_IN_LIQUIDATION");
  await desk.agree(ADMINS, "liquidation-stop", { reason: "误发起" }, id);
  expect(await order(BROKER, "1.00")).toEqual([]);
  expect(await inbox("clerk")).not.toContain(`/matters/${id}`);
});

test("it stops what was already with the custodian, and tells both sides its dates", async () => {
  earlier = await desk.send({ payee: BROKER, amount: "300.00" });
  course = (await desk.agree(ADMINS, "liquidation", CAUSE)).id;
  expect(outcome(await api.act("clerk", earlier, "review"))).toBe("422 CLAIMS_NOT_AGREED");
  expect(await order(PAYEE, "1.00", { type: "T0_SETTLEMENT" })).toEqual(["warning LIQUIDATION_SETTLEMENT"]);
  for (const username of ["maker", "clerk"])
    expect(ok(await api.get(username, "/inbox")).items).toContainEqual(
      expect.objectContaining({ href: `/matters/${course}`, dueAt: "2026-04-14T23:59:00+08:00" }),
    );

  const group = (date: string) => ["liquidation-group", { date, members: "管理人、托管人" }, course] as const;
  expect((await desk.preview("maker", ...group("2026-03-01"))).code).toBe("STEP_TOO_EARLY");
  await desk.agree(STAFF, ...group("2026-03-03"));
  const extension = { until: "2026-12-31", reason: "证券停牌" };
  expect((await desk.preview("maker", "liquidation-extension", extension, course)).code).toBe("MATTER_NOT_OPEN");
});

test("it pays costs, tax, debts and holders in that order, and no more than each is owed", async () => {
  await desk.agree(STAFF, "liquidation-claims", { claims: CLAIMS }, course);
  expect(await order(PAYEE, "1.00")).toEqual(["failure NOT_A_CLAIM"]);
  expect(await order(LAWYER, "100.01")).toEqual(["failure MORE_THAN_CLAIMED"]);
  expect(await order(TAX, "200.00")).toEqual(["failure OUT_OF_ORDER"]);

  const costs = await desk.send({ payee: LAWYER, amount: "60.00" });
  expect(await order(LAWYER, "40.01")).toEqual(["failure MORE_THAN_CLAIMED"]);
  const paying = await desk.release(costs);
  await desk.pay({ payee: LAWYER, amount: "40.00" });
  // The bank may still refuse the first.
  expect(await order(TAX, "200.00")).toEqual(["failure OUT_OF_ORDER"]);
  await desk.confirm(paying);
  expect(await order(TAX, "200.00")).toEqual(["pass IN_ORDER"]);
  expect(outcome(await api.act("clerk", earlier, "review"))).toBe("422 OUT_OF_ORDER");
  await desk.pay({ payee: TAX, amount: "200.00" });
  expect(await order(HOLDERS, "1.00")).toEqual(["failure OUT_OF_ORDER"]);
  expect(await desk.preview(ADMINS[0], "closing", {}, course)).toMatchObject({
    code: "CLOSING_AWAITS_INSTRUCTIONS",
    detail: expect.stringContaining(earlier.number),
  });
  await desk.confirm(await desk.release(earlier));
  expect(await order(HOLDERS, "1.00")).toEqual(["warning LIQUIDATION_UNREPORTED"]);
});

test("a new list counts only what is released after it", async () => {
  await desk.agree(STAFF, "liquidation-claims", { claims: [claim("tax", TAX, "3.18"), CLAIMS[0]] }, course);
  expect(await order(HOLDERS, "1.00")).toEqual(["failure OUT_OF_ORDER"]);
  expect(await obstacles()).toEqual(["CLOSING_AWAITS_BALANCE", "CLOSING_AWAITS_CLAIM", "CLOSING_AWAITS_REPORT"]);
  await desk.pay({ payee: TAX, amount: "3.18" });
});

test("closing is refused with its cause until nothing is left", async () => {
  const file = await desk.file("清算报告");
  await desk.agree(
    STAFF,
    "liquidation-report",
    { date: "2026-03-03", file, auditReport: file, legalOpinion: file },
    course,
  );
  expect((await desk.preview(ADMINS[0], "closing", {}, course)).detail).toContain("412,875,300.00");
  await desk.pay({ payee: HOLDERS, amount: "412875300.00" });
  expect(await closingRefusal()).toBe("CLOSING_AWAITS_REPORT");
  await desk.agree(STAFF, "liquidation-announcement", { date: "2026-03-03" }, course);

  const renaming = await desk.propose(ADMINS[0], "renaming", { newName: "示例新名称", reason: "更名" });
  expect(await closingRefusal()).toBe("CLOSING_AWAITS_PROPOSAL");
  ok(await desk.decide(ADMINS[0], renaming, "withdraw", { reason: "不再更名" }));
  const letter = ok(await letterDesk(world, api).send("approver", { fundCode }));
  const valuation = { fundCode, date: "2026-03-03", netAssets: "1000000.00", units: "1000000.00" };
  for (const username of ["maker", "clerk"]) ok(await api.post(username, "/valuations", { items: [valuation] }));

  const closing = await desk.propose(ADMINS[0], "closing", {}, course);
  const draft = await api.draft({ fundCode });
  expect(outcome(await desk.decide(ADMINS[1], closing))).toBe("409 CLOSING_AWAITS_DRAFTS");
  await playHeeding(api, draft, ["maker", "cancel", { reason: "不再支付" }]);
  expect(await inbox("maker")).toContain(`/letters/${letter.id}`);
  ok(await desk.decide(ADMINS[1], closing));

  expect(ok(await api.get("maker", `/funds/${fundCode}`))).toMatchObject({ closedOn: "2026-03-03", accounts: [] });
  expect(await inbox("maker")).not.toContain(`/letters/${letter.id}`);
  expect(await inbox("maker")).not.toContain(`/matters/${course}`);
});

test("a closed fund takes no write, and jobs and pickers leave it alone", async () => {
  const [{ id }, players] = [await desk.fund(), stage(world.cast)];
  const size = async () => (await world.db.log.findUniqueOrThrow({ where: { id } })).size;
  const atClosing = await size();
  const paid = ok(await api.get("clerk", `/instructions/${earlier.id}`));
  const valuation = { fundCode, date: "2026-03-03", netAssets: "2.00", units: "1.00" };
  for (const answer of [
    await letterDesk(world, api).send("approver", { fundCode }),
    await api.post("clerk", `/instructions/${paid.id}/messages`, { text: "请查收" }),
  ])
    expect(outcome(answer)).toBe("409 FUND_CLOSED");
  const bounce = await api.act("clerk", paid, "bounce", { reason: "退汇", bankReference: "HV-BACK" });
  expect(outcome(bounce)).toBe("422 ACCOUNT_CLOSED");
  expect((await api.post("maker", "/instructions", api.input({ fundCode }))).status).toBeGreaterThan(400);
  expect((await api.post("maker", "/valuations", { items: [valuation] })).status).toBeGreaterThan(400);
  await expect(book(players, { fundCode, kind: "RECEIPT", amount: "1.00", memo: "利息" })).rejects.toThrow();
  await expect(
    proposeChange(players, ADMINS[0], fundCode, "延长", (terms) => ({ ...terms, records: { years: 30 } })),
  ).rejects.toMatchObject({ code: "FUND_CLOSED" });
  await expect(world.db.fund.update({ where: { id }, data: { closedOn: null } })).rejects.toThrow();

  world.clock.set("2026-07-06T09:30:00+08:00");
  await runPeriodicJobsNow();
  const { id: keyId } = await world.db.signingKey.findFirstOrThrow({
    where: { personId: world.cast.accounts.signer!.id },
  });
  ok(await api.post(null, `/keys/${keyId}/report-stolen`, { reason: "遗失" }, await screenHeaders(world, ADMINS[0])));
  expect(await size()).toBe(atClosing);

  expect((await getFormOptions(await actorOf("maker"))).funds.map(({ code }) => code)).not.toContain(fundCode);
  for (const username of ["maker", "clerk", ...ADMINS])
    expect(JSON.stringify(ok(await api.get(username, "/inbox")))).not.toContain(fundCode);
  for (const address of ["/duties", "/day-end", "/valuations", "/holdings"])
    expect(JSON.stringify(ok(await api.get("clerk", address))), address).not.toContain(fundCode);
});

test("it can still be granted, verified, backed up and restored", async () => {
  const grant = { fundCodes: [fundCode], auditorId: world.cast.organisations.auditor, fromDate: "2026-01-01" };
  ok(await api.post(ADMINS[1], "/audit-grants", grant));
  const evidence = auditor(api);
  for (const username of ["manager-admin", "clerk", "auditor"]) {
    const kept = [await evidence.checkpoint(fundCode, username)];
    expect(await evidence.words(await evidence.ofFund(fundCode, username), kept)).toContain("Wound up on 2026-03-03");
  }
  expect(await evidence.verdict(await evidence.ofInstruction(earlier))).toBe("verified");
  expect(await checkIntegrity([(await desk.fund()).id])).toEqual([]);

  const folder = await mkdtemp(path.join(tmpdir(), "hufu-backup-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const [{ sql, settings }, file] = [world.runtime, path.join(folder, "closed.hufu")];
  await placeSecrets(await takeBackup(sql, settings.dataDir, file), settings.dataDir, folder);
  expect(await restoreBackup(file, await blankTarget())).toMatchObject({ mismatches: 0 });
});
