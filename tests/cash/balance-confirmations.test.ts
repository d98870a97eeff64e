import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { stage } from "@/prisma/demo/stage";
import { auditor } from "../audit/evidence/support";
import { expectAll, pdfReader } from "../exchange/printed";
import { proposalClient } from "../platform/proposals/support";
import { type Json, ok, outcome } from "../support/api";
import { useDatabase } from "../support/database";
import { cashDesk } from "./support";

const DAY = "2026-03-02";
const PATH = "/balance-confirmations";
const world = useDatabase();
const [api, proposals] = [cashDesk(world), proposalClient(world)];
const read = pdfReader(api);
const { words, verdict } = auditor(api);

const ask = async (fundCodes: string[], username = "auditor", more: object = {}) =>
  ok(await api.post(username, PATH, { fundCodes, date: DAY, ...more })).results;
const view = async (id: string) => ok(await api.get("maker", `${PATH}/${id}`));
const latest = async (fund: string) => ok(await api.get("maker", `${PATH}?fund=${fund}`)).items[0];
const sign = async ({ id, content }: Json, username = "approver") =>
  api.post(username, `${PATH}/${id}/confirm`, await stage(world.cast).signed(username, "balance.confirm", content, {}));
const printed = async ({ id }: Json, query = "") => (await read(`${PATH}/${id}/pdf${query}`, "auditor")).text;
const evidenceOf = ({ id }: Json) => api.get("auditor", `${PATH}/${id}/evidence`);
async function told(username: string): Promise<string> {
  // An auditor's items follow the clock.
  world.clock.advance(1);
  const items = (await proposals.inboxOf(username)).filter(({ message }) => /confirmation/i.test(message));
  return items.map(({ message }) => message).join("\n");
}

test("an auditor asks about many funds, and gets those that the grant covers, once", async () => {
  await api.booked({ valueDate: DAY, amount: "100.00" });
  const { balance } = await api.account();
  await api.booked({ amount: "7.00" });
  await world.db.auditGrant.updateMany({ data: { toDate: DAY } });
  await world.db.auditGrant.updateMany({ where: { fund: { code: "DEMO03" } }, data: { toDate: "2026-03-01" } });
  expect(outcome(await api.post("auditor", PATH, { fundCodes: ["DEMO01"], date: "2026-03-03" }))).toBe(
    "422 DAY_NOT_ENDED",
  );
  const results = await ask(["DEMO01", "DEMO02", "DEMO03", "NONE"]);
  expect(results.map(({ number, code }: Json) => number ?? code)).toEqual([
    "YE-DEMO01-20260302-1",
    "YE-DEMO02-20260302-1",
    "BALANCE_NOT_GRANTED",
    "NOT_FOUND",
  ]);
  expect(await ask(["DEMO01"])).toEqual([{ ...results[0], isNew: false }]);

  const asked = await latest("DEMO01");
  expect(asked.content.accounts[0].balance).toBe(balance);
  expect(await printed(asked)).toMatch(/尚未签署(?!.*专用章)/);
  expect(outcome(await evidenceOf(asked))).toBe("409 BALANCE_NOT_SIGNED");
  expect(await told("approver")).toContain("Sign a balance confirmation");
  expect(await told("clerk")).toBe("");
});

test("the custodian signs them together, and the evidence verifies though the grant ended before the signing", async () => {
  expect(await proposals.confirm("approver", await proposals.pendingFor("approver"))).toEqual([
    "confirmed",
    "confirmed",
  ]);
  expect(await told("auditor")).toBe(`Balance confirmations signed for ${DAY}: 2`);
  const signed = await latest("DEMO01");
  const file = ok(await evidenceOf(signed));
  const { digest, signature } = file.events[0].body.signed;
  expectAll(
    await printed(signed),
    signed.content.number,
    signed.content.auditor.name,
    "托管复核",
    digest,
    signature,
    "专用章",
  );
  expect(await words(file)).toMatch(new RegExp(`YE-DEMO01-20260302-1.*signed by 托管复核.*${digest}`, "s"));

  const other = ok(await evidenceOf(await latest("DEMO02")));
  expect(await verdict({ ...file, events: [] })).toBe("noEvents");
  expect(await verdict({ ...file, about: { ...file.about, scope: other.about.scope } })).toBe("foreignRecord");
  file.events[0].body.content.accounts[0].balance = "1.00";
  expect(await verdict(file)).toBe("bodyChanged");
  expect(await verdict(await auditor(api).ofFund("DEMO01", "approver"))).toBe("verified");
});

test("a back-dated entry outdates it and tells both; asking again replaces it", async () => {
  const first = await latest("DEMO01");
  await api.booked({ amount: "9.00" });
  expect((await view(first.id)).state).toBe("valid");
  await api.booked({ valueDate: DAY, kind: "BANK_CHARGE", amount: "25.00" });
  expect(await view(first.id)).toMatchObject({ state: "outdated", content: first.content });
  expectAll(await printed(first), "本证明已失效", "差额 CNY -25.00");
  for (const username of ["auditor", "clerk"])
    expect(await told(username)).toContain("(YE-DEMO01-20260302-1) no longer holds");

  const onBehalf = { auditorId: first.content.auditor.id };
  await ask(["DEMO01"], "clerk", onBehalf);
  expect(await told("clerk")).toBe("");
  const second = await latest("DEMO01");
  await api.booked({ valueDate: DAY, amount: "1.00" });
  expect(outcome(await sign(second))).toBe("409 BALANCE_CHANGED");
  await ask(["DEMO01"], "clerk", onBehalf);
  const third = await latest("DEMO01");
  ok(await sign(third));
  expect([(await view(second.id)).state, third.content.replaces]).toEqual(["withdrawn", first.content.number]);
  expectAll(await printed(first, "?lang=en"), "replaced by YE-DEMO01-20260302-3");

  const { pages } = await read(`/prints/balance-confirmations?date=${DAY}`, "auditor");
  expect(pages).toHaveLength(3);
  expectAll(pages[0], "目录（共 2 份）", "未列入（2 份）");
  expect(await checkIntegrity()).toEqual([]);
  await world.runtime.sql.transaction((session) =>
    session.exec(`SET LOCAL session_replication_role = replica;
      UPDATE "BalanceConfirmation" SET "content" = jsonb_set("content", '{accounts,0,balance}', '"1.00"') WHERE "id" = '${first.id}'`),
  );
  expect(await checkIntegrity([world.cast.funds.DEMO01])).toMatchObject([{ kind: "balanceDiffers" }]);
});

test("a revoked grant stops the signing and the reading; a stolen key is said", async () => {
  await ask(["DEMO04"]);
  const asked = await latest("DEMO04");
  await world.db.auditGrant.updateMany({ where: { fund: { code: "DEMO04" } }, data: { revokedAt: world.clock.now() } });
  expect(outcome(await sign(asked))).toBe("422 BALANCE_NOT_GRANTED");
  expect(outcome(await api.get("auditor", `${PATH}/${asked.id}`))).toBe("404 NOT_FOUND");

  await proposals.reportKeyOf("approver", "custodian-admin");
  const signed = await latest("DEMO02");
  expect(signed.state).toBe("keyStolen");
  expect(await words(ok(await evidenceOf(signed)))).toContain("reported stolen");
  expect(await ask(["DEMO02"])).toMatchObject([{ isNew: true }]);
});

test("a fund's evidence shows an auditor only their own firm's, and of granted days", async () => {
  const fundId = world.cast.funds.DEMO05;
  const grant = (fromDate: string | null) =>
    world.db.auditGrant.updateMany({ where: { fundId }, data: { fromDate, toDate: null } });
  async function shownTo(username: string): Promise<string[]> {
    const file = await auditor(api).ofFund("DEMO05", username);
    expect(await verdict(file)).toBe("verified");
    return file.events.flatMap(({ header, body }: Json) => (header.kind === "balance.propose" && body?.number) || []);
  }
  await grant(null);
  const firm = await world.db.organisation.findFirstOrThrow({ where: { kind: "auditor" } });
  const auditorId = randomUUID();
  await world.db.organisation.create({ data: { ...firm, id: auditorId, name: "示例另一家事务所" } });
  const granted = await world.db.auditGrant.findFirstOrThrow({ where: { fundId } });
  await world.db.auditGrant.create({ data: { ...granted, id: randomUUID(), auditorId } });
  const [[own], [others]] = [await ask(["DEMO05"]), await ask(["DEMO05"], "clerk", { auditorId })];

  expect(await shownTo("approver")).toEqual([own.number, others.number]);
  expect(await shownTo("auditor")).toEqual([own.number]);
  await grant("2026-03-03");
  expect(await shownTo("auditor")).toEqual([]);
});
