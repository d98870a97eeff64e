import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { registered } from "@/lib/server/platform/registry";
import { write } from "@/lib/server/platform/write";
import { changeAccount } from "@/prisma/demo/accounts";
import { proposeSample } from "@/prisma/demo/lists";
import { proposeDividend } from "@/prisma/demo/settlement";
import { stage } from "@/prisma/demo/stage";
import { cashDesk, newAccount } from "@/tests/cash/support";
import { type Json, ok, outcome, PAYEE } from "@/tests/support/api";
import { type TestDatabase, useDatabase } from "@/tests/support/database";
import { noticeDesk } from "../../agreements/notices/support";
import { proposalClient } from "./support";

const kinds = (proposals: Json[]) => proposals.map(({ kind }) => kind).sort();

/** One of each kind, and a second list change: a saved payee's is kept in another log than a fund's. */
async function proposeOneOfEach(world: TestDatabase) {
  const [api, cash, players] = [proposalClient(world), cashDesk(world), stage(world.cast)];
  await cash.booked();
  await cash.proposeCorrection([{ entrySeq: (await cash.lastEntry()).seq, reference: "HV-1" }]);
  await cash.pending({ amount: "200.00" });
  await changeAccount(players, "DEMO03", newAccount(), { pending: true });
  await api.fund("NEW01");
  await api.terms("DEMO02");
  await api.notice({ fundCodes: ["DEMO01", "DEMO02"] });
  await proposeSample(players, { kind: "PAYEE", add: [PAYEE] });
  await proposeSample(players, { kind: "DEPOSIT_BANK", fundCode: "DEMO01", add: [{ name: "示例银行" }] });
  await proposeDividend(players, { fundCode: "DEMO01", baseDate: "2026-02-27", payDate: "2026-03-10" });
}

describe("confirming many", () => {
  const world = useDatabase();
  const api = proposalClient(world);

  test("each person is offered what they can decide, of every kind there is, and a stranger nothing", async () => {
    await proposeOneOfEach(world);
    const toConfirm = async (username: string) =>
      (await api.pendingFor(username)).filter(({ actions }) => actions.includes("decline"));
    expect(kinds(await toConfirm("approver"))).toEqual(["booking", "correction", "dividend", "list", "notice"]);
    expect(kinds(await toConfirm("custodian-admin"))).toEqual(["list", "notice", "terms"]);
    expect(kinds(await toConfirm("manager-admin2"))).toEqual(["account", "fund", "list"]);
    expect(await api.pendingFor("outsider")).toEqual([]);
    expect(await api.pendingFor("other-custodian-admin")).toEqual([]);
    // A new kind belongs in proposeOneOfEach, so that all of these tests hold for it. Nobody signs the asking for a balance.
    // Matters are tried in tests/supervision/reports.test.ts. Single sign-on needs a running provider, and is tried in tests/identity/sso.
    // Joining and a bank's columns need a one-sided fund, and are tried in tests/agreements/one-sided.test.ts.
    const offered = kinds((await Promise.all(["approver", "manager-admin2"].map(api.pendingFor))).flat());
    expect(new Set([...offered, "outgoing", "balance", "sso", "join", "layout", "matter"])).toEqual(
      new Set(registered("proposalKinds").map(({ rules }) => rules.name)),
    );
  });

  test("a refused item leaves the rest done, and a repeat does nothing twice", async () => {
    const waiting = await api.pendingFor("approver");
    const items = await Promise.all(waiting.map((proposal) => api.item("approver", proposal)));
    const booking = items.find(({ kind }) => kind === "booking")!;
    const strays = [
      { ...booking, signature: items.find(({ kind }) => kind === "list")!.signature },
      { ...booking, kind: "nothing" },
      { ...booking, id: randomUUID() },
    ];
    const before = BigInt((await api.account()).balance.replace(".", ""));
    const send = () =>
      api.post("approver", "/proposals/confirm", { items: [...strays, ...items] }, { "idempotency-key": "k1" });
    const { results } = ok(await send());
    expect(results.slice(0, 3).map(({ code }: Json) => code)).toEqual(["BAD_SIGNATURE", "NOT_FOUND", "NOT_FOUND"]);
    expect(Object.fromEntries(items.map(({ kind }, index) => [kind, results[3 + index].status]))).toEqual({
      ...{ booking: "booked", correction: "applied", dividend: "confirmed", list: "confirmed", notice: "confirmed" },
    });
    expect(ok(await send()).results.slice(3)).toEqual(results.slice(3));
    expect((await api.confirm("approver", waiting)).sort()).toEqual([
      ...["BOOKING_DECIDED", "CORRECTION_DECIDED", "LIST_CHANGE_DECIDED", "NOTICE_ALREADY_DECIDED", "PLAN_DECIDED"],
    ]);
    expect(BigInt((await api.account()).balance.replace(".", "")) - before).toBe(20000n);
  });

  test("it is no way round the roles, or into a stranger's proposal", async () => {
    const terms = (await api.pendingFor("custodian-admin")).filter(({ kind }) => kind === "terms");
    expect(await api.confirm("manager-admin2", terms)).toEqual(["ROLE_REQUIRED"]);
    expect(await api.confirm("other-custodian-admin", terms)).toEqual(["NOT_FOUND"]);
    expect(await api.confirm("custodian-admin", terms)).toEqual(["confirmed"]);
    expect((await api.confirm("manager-admin2", await api.pendingFor("manager-admin2"))).sort()).toEqual([
      "confirmed",
      "confirmed",
      "open",
    ]);
    expect(await checkIntegrity()).toEqual([]);
  });

  test("a write that changes a fund's rows and logs nothing is undone", async () => {
    const id = world.cast.funds.DEMO01;
    const rename = write(null, [id], ({ tx }) => tx.fund.update({ where: { id }, data: { numbered: 999 } }));
    await expect(rename).rejects.toThrow("logged nothing");
    expect(await world.db.fund.count({ where: { numbered: 999 } })).toBe(0);
  });
});

describe("a stolen key", () => {
  const world = useDatabase();
  const api = proposalClient(world);

  test("stops what it proposed, of every kind, and whoever reports it is told which", async () => {
    await proposeOneOfEach(world);
    const others = await api.terms("DEMO05", "manager-admin2");
    const deciders = ["approver", "custodian-admin2", "manager-admin2"];
    const seen = await Promise.all(deciders.map(api.pendingFor));

    const { proposals } = await api.reportKeyOf("manager-admin", "manager-admin2");
    expect(kinds(proposals)).toEqual(["notice", "terms"]);
    expect(proposals.find(({ kind }: Json) => kind === "terms").title).toMatch(/^示例.* DEMO02 补充协议$/);
    expect(kinds((await api.reportKeyOf("maker")).proposals)).toEqual(["dividend", "list", "list"]);
    expect(kinds((await api.reportKeyOf("clerk", "custodian-admin2")).proposals)).toEqual(["booking", "correction"]);
    expect(kinds((await api.reportKeyOf("custodian-admin")).proposals)).toEqual(["account", "fund"]);

    for (const [index, username] of deciders.entries()) {
      // Signed from a page that was opened before the report.
      const stolen = seen[index]!.filter(({ id, actions }) => id !== others.id && actions.includes("decline"));
      expect(new Set(await api.confirm(username, stolen))).toEqual(new Set(["PROPOSAL_KEY_REVOKED"]));
    }
    const unharmed = seen[1]!.filter(({ id }) => id === others.id);
    expect(await api.confirm("custodian-admin2", unharmed)).toEqual(["confirmed"]);
  });

  test("is named on the notice and in the inbox, until someone ends what it proposed", async () => {
    const { id, content } = (await api.pendingFor("approver")).find(({ kind }) => kind === "notice");
    const { name } = await world.db.person.findUniqueOrThrow({ where: { username: "manager-admin" } });
    expect(ok(await api.get("approver", `/notices/${id}`))).toMatchObject({ stoppedBy: name, actions: ["decline"] });
    const told = async (username: string) => (await api.inboxOf(username)).filter(({ key }) => key.includes(id));
    for (const username of ["approver", "manager-admin2"])
      expect(await told(username)).toMatchObject([{ message: expect.stringContaining("stolen") }]);

    const {
      kind: _kind,
      id: _id,
      code: _code,
      ...body
    } = await api.item("approver", { kind: "notice", id, content, confirmAs: "notice.confirm" });
    expect(outcome(await api.post("approver", `/notices/${id}/confirm`, body))).toBe("403 PROPOSAL_KEY_REVOKED");
    const withdrawal = await api.signed("manager-admin2", "notice.withdraw", content, { reason: "非本人发出" });
    ok(await api.post("manager-admin2", `/notices/${id}/withdraw`, withdrawal));
    expect(await told("approver")).toEqual([]);
    const people = [noticeDesk(world).named("all-steps", ["submit"]), noticeDesk(world).named("signer", ["sign"])];
    expect((await api.notice({ people }, "manager-admin2")).status).toBe("proposed");
  });
});
