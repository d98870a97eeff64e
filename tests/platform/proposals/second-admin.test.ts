import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { waiverContentOf } from "@/lib/domain/platform/proposal";
import { toIso } from "@/lib/domain/platform/time";
import { auditor } from "@/tests/audit/evidence/support";
import { type Json, ok, outcome } from "@/tests/support/api";
import { useDatabase } from "@/tests/support/database";
import { proposalClient } from "./support";

const world = useDatabase();
const api = proposalClient(world);

const RULE = "/security/second-admin";
const heldAs = async ({ id }: Json, by = "manager-admin2") =>
  ok(await api.get(by, "/outgoing")).items.find(({ proposalId }: Json) => proposalId === id);

async function second(proposal: Json, by = "manager-admin2") {
  const { id, content } = await heldAs(proposal, by);
  return api.post(by, `/outgoing/${id}/confirm`, await api.signed(by, "outgoing.confirm", content, {}));
}

function askToWaive(by = "manager-admin") {
  const id = randomUUID();
  const content = waiverContentOf(id, world.runtime.installationId, world.cast.accounts[by]!.organisationId);
  return api.send(by, "second-admin", `${RULE}/waive`, content, { id });
}

test("one admin turns the rule on, for their own organisation alone", async () => {
  expect(ok(await api.get("manager-admin", RULE))).toEqual({ required: false });
  await expect(askToWaive()).rejects.toThrow("SECOND_ADMIN_NOT_REQUIRED");
  ok(await api.post("manager-admin", `${RULE}/require`));
  expect(ok(await api.get("manager-admin2", RULE))).toEqual({ required: true });
  expect((await api.terms("DEMO05", "custodian-admin")).status).toBe("pending");
});

test("a notice reaches the custodian only when a second admin has signed, and counts as received then", async () => {
  const bytes = readFileSync("prisma/demo/images/company-seal.png");
  const { sha256 } = ok(await api.post("manager-admin", "/files?filename=seal.png&kind=image", bytes));
  const notice = await api.notice({ reservedSeals: [{ name: "划款专用章", sha256 }] });
  const reads = (path: string, ...usernames: string[]) =>
    Promise.all(usernames.map(async (by) => (await api.get(by, path)).status));
  expect(notice.status).toBe("held");
  expect(await reads(`/notices/${notice.id}`, "approver")).toEqual([404]);
  expect(await reads(`/files/${sha256}`, "manager-admin2")).toEqual([200]);
  expect(await api.pendingFor("approver")).toEqual([]);
  expect(ok(await api.get("custodian-admin", "/outgoing")).items).toEqual([]);
  const logged = await world.db.logEntry.findMany({ where: { body: { path: ["content", "id"], equals: notice.id } } });
  expect(logged).toMatchObject([{ logId: world.cast.organisations.manager, audience: "organisation" }]);
  expect((await api.inboxOf("manager-admin2")).map(({ message }) => message)).toContain(
    `Sign as the second admin: notice ${notice.number}`,
  );

  expect(outcome(await second(notice, "manager-admin"))).toBe("403 SAME_PERSON");
  expect(outcome(await notice.again())).toBe("422 NOTICE_ID_TAKEN");
  world.clock.advance(5);
  const answers = await Promise.all([second(notice), second(notice)]);
  expect(answers.map(outcome).sort()).toEqual(["200", "409 PROPOSAL_DECIDED"]);
  const { name } = await world.db.person.findUniqueOrThrow({ where: { username: "manager-admin" } });
  const proposed = { by: name, at: toIso(world.clock.now()) };
  expect(ok(await api.get("approver", `/notices/${notice.id}`))).toMatchObject({ status: "proposed", proposed });
  expect(await api.confirm("approver", await api.pendingFor("approver"))).toEqual(["confirmed"]);
});

test("the evidence holds both admins' signatures, and verifies", async () => {
  const audit = auditor(api);
  const file = await audit.ofFund("DEMO01");
  const [entry] = await world.db.logEntry.findMany({ where: { kind: "notice.propose" }, orderBy: { at: "desc" } });
  expect(JSON.stringify(file)).toContain((entry!.body as Json).seconded.signed.signature);
  expect(await audit.verdict(file)).toBe("verified");
});

test("what the second admin declines is never sent, even by the same request again", async () => {
  const terms = await api.terms("DEMO02");
  ok(await api.post("manager-admin2", `/outgoing/${(await heldAs(terms)).id}/decline`, { reason: "未经审批" }));
  expect(outcome(await second(terms))).toBe("409 PROPOSAL_DECIDED");
  expect(outcome(await terms.again())).toBe("422 TERMS_CHANGE_ID_TAKEN");
  expect(ok(await api.get("custodian-admin", "/funds/DEMO02/terms")).changes).toEqual([]);
});

test("it is checked again when it is sent, and a refusal leaves it waiting", async () => {
  const [first, rival] = [await api.terms("DEMO03"), await api.terms("DEMO03")];
  ok(await second(first));
  expect(outcome(await second(rival))).toBe("409 TERMS_CHANGE_AWAITING");
  expect(await heldAs(rival)).toMatchObject({ status: "pending" });
  ok(await api.post("manager-admin", `/outgoing/${(await heldAs(rival)).id}/withdraw`));
});

test("a custodian's new fund waits too, with its terms", async () => {
  ok(await api.post("custodian-admin2", `${RULE}/require`));
  const fund = await api.fund("NEW02");
  expect([fund.status, (await api.get("manager-admin", "/funds/NEW02")).status]).toEqual(["held", 404]);
  ok(await second(fund, "custodian-admin2"));
  const offered = (await api.pendingFor("manager-admin")).filter(({ kind }) => kind === "fund");
  expect(await api.confirm("manager-admin", offered)).toEqual(["open"]);
});

test("lifting the rule takes two admins", async () => {
  const waiver = await askToWaive("custodian-admin");
  expect(ok(await api.get("custodian-admin", RULE))).toEqual({ required: true });
  expect(outcome(await second(waiver, "custodian-admin"))).toBe("403 SAME_PERSON");
  ok(await second(waiver, "custodian-admin2"));
  expect((await api.fund("NEW03")).status).toBe("proposed");
});

test("a notice that names a key which has since been stopped is not sent", async () => {
  const notice = await api.notice({ fundCodes: ["DEMO02"] });
  await api.reportKeyOf("signer");
  expect((await second(notice)).status).toBe(422);
  expect((await api.get("approver", `/notices/${notice.id}`)).status).toBe(404);
});

test("either admin's stolen key stops it, before it is sent and after", async () => {
  const [sent, held] = [await api.terms("DEMO04"), await api.terms("DEMO01", "manager-admin2")];
  ok(await second(sent));
  const { id } = await heldAs(held);
  const { proposals } = await api.reportKeyOf("manager-admin2", "manager-admin");
  expect(proposals.map((proposal: Json) => proposal.id)).toEqual(expect.arrayContaining([sent.id, id]));
  expect(outcome(await second(held, "manager-admin"))).toBe("403 PROPOSAL_KEY_REVOKED");
  const offered = (await api.pendingFor("custodian-admin")).filter((proposal) => proposal.id === sent.id);
  expect(await api.confirm("custodian-admin", offered)).toEqual(["PROPOSAL_KEY_REVOKED"]);
});

test("an organisation with one usable key cannot lock itself in", async () => {
  await api.reportKeyOf("custodian-admin2");
  expect(outcome(await api.post("custodian-admin", `${RULE}/require`))).toBe("422 SECOND_ADMIN_MISSING");
});
