import { describe, expect, it } from "vitest";
import { compareNotices } from "@/lib/domain/agreements/notices/compare-notices";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { getNotice } from "@/lib/server/agreements/notices/get-notice";
import { arrivedBeforeConfirmation, replacedBy } from "@/lib/server/agreements/notices/get-replacement";
import { stage } from "@/prisma/demo/stage";
import { proposeChange } from "@/prisma/demo/terms";
import { noticeDesk } from "@/tests/agreements/notices/support";
import { auditor } from "@/tests/audit/evidence/support";
import { apiClient, type Json, ok, outcome } from "@/tests/support/api";
import { useDatabase } from "@/tests/support/database";

const world = useDatabase();
const api = apiClient(world);
const desk = noticeDesk(world);
const at = (time: string, day = "03") => `2026-03-${day}T${time}+08:00`;
const reread = async ({ id }: Json) => ok(await api.get("maker", `/instructions/${id}`));
const threeSteps = (signer: string) => [
  desk.named("maker", ["submit"]),
  desk.named("checker", ["check"]),
  desk.named(signer, ["sign"]),
];

const sendBy = (time: string) => (terms: Terms) => ({ ...terms, timing: { ...terms.timing, sendBy: time } });
const propose = (by: string, code: string, change: (terms: Terms) => Terms) =>
  proposeChange(stage(world.cast), by, code, "补充协议", change);
const decide = async (by: string, content: Json, way: string, body = {}) =>
  outcome(
    await api.post(
      by,
      `/funds/${content.fundCode}/terms/changes/${content.id}/${way}`,
      await desk.signed(by, `terms.${way}`, content, body),
    ),
  );

describe("a change of terms", () => {
  it("counts once the other side signs, and not for what has arrived", async () => {
    const arrived = await api.sent({ fundCode: "DEMO03" });
    const halfSigned = await api.play(
      await api.draft({ fundCode: "DEMO03" }),
      ["maker", "submit"],
      ["checker", "check"],
    );
    const change = await propose("custodian-admin", "DEMO03", sendBy("14:00"));
    await expect(propose("manager-admin", "DEMO03", sendBy("16:00"))).rejects.toMatchObject({
      code: "TERMS_CHANGE_AWAITING",
    });
    const told = async (username: string) => JSON.stringify(ok(await api.get(username, "/inbox"))).includes(change.id);
    expect(await Promise.all(["manager-admin", "custodian-admin2", "other-manager-admin"].map(told))).toEqual([
      true,
      false,
      false,
    ]);
    expect(await decide("custodian-admin2", change, "confirm")).toBe("403 ROLE_REQUIRED");
    expect(await decide("manager-admin", { ...change, terms: sendBy("16:00")(change.terms) }, "confirm")).toBe(
      "403 BAD_SIGNATURE",
    );
    const race = await Promise.all(["manager-admin", "manager-admin2"].map((by) => decide(by, change, "confirm")));
    expect(race.sort()).toEqual(["200", "409 TERMS_CHANGE_DECIDED"]);

    const rescheduled = await reread(halfSigned);
    expect(rescheduled).toMatchObject({ status: "PENDING_SIGN", deadline: at("14:00:00") });
    expect((await api.play(rescheduled, ["signer", "sign"])).deadline).toBe(at("14:00:00"));
    const evidence = ok(await api.get("clerk", `/instructions/${halfSigned.id}/evidence`));
    expect(await auditor(api).verdict(evidence)).toBe("verified");
    expect((await api.play(arrived, ["clerk", "review"])).deadline).toBe(at("15:00:00"));
    const { versions } = ok(await api.get("clerk", "/funds/DEMO03/terms"));
    expect(versions).toMatchObject([{ version: 2, until: null }, { version: 1 }]);
    expect((await world.db.instruction.findUniqueOrThrow({ where: { id: arrived.id } })).termsId).toBe(versions[1].id);
    const stale = { id: crypto.randomUUID(), baseVersion: 1, grounds: "补充协议", terms: change.terms };
    expect(outcome(await api.post("manager-admin", "/funds/DEMO03/terms/changes", stale))).toBe("409 TERMS_MOVED_ON");
  });

  it("leaves the terms alone when declined, withdrawn or empty", async () => {
    const reason = { reason: "未签补充协议" };
    expect(
      await decide("custodian-admin", await propose("manager-admin", "DEMO04", sendBy("16:00")), "decline", reason),
    ).toBe("200");
    expect(
      await decide("manager-admin2", await propose("manager-admin", "DEMO04", sendBy("16:00")), "withdraw", reason),
    ).toBe("200");
    await expect(propose("manager-admin", "DEMO04", (terms) => terms)).rejects.toMatchObject({
      code: "TERMS_UNCHANGED",
    });
    expect(ok(await api.get("maker", "/funds/DEMO04/terms"))).toMatchObject({
      versions: [{ version: 1 }],
      changes: [reason, reason],
    });
    expect(ok(await api.get("auditor", "/funds/DEMO04/terms")).changes).toEqual([]);
  });
});

describe("a new notice", () => {
  it("reopens the last step when it asks for fewer signers", async () => {
    const people = [...threeSteps("signer"), desk.named("all-steps", ["sign"])];
    await desk.confirm(await desk.propose({ people, signerTiers: [{ currency: "CNY", above: "100.00", signers: 2 }] }));
    const halfSigned = await api.sent();
    expect(halfSigned.status).toBe("PENDING_SIGN");
    await desk.confirm(await desk.propose({ people: threeSteps("signer") }));
    expect((await api.play(await reread(halfSigned), ["signer", "sign"])).status).toBe("RECEIVED");
  });

  it("shows the custodian what differs from each notice that it replaces", async () => {
    const capped = desk.named("signer", ["sign"], { caps: { CNY: "500.00" } });
    const content = await desk.propose({
      fundCodes: ["DEMO01", "DEMO05"],
      people: [desk.named("all-steps", ["submit"]), desk.named("checker", ["check"]), capped],
      channels: { faxes: [], phones: ["010-55550123"], mailboxes: [] },
    });
    const approver = await desk.actor("approver");
    const replaced = await replacedBy(approver, content.id, (await getNotice(approver, content.id)).forecasts);
    expect(replaced.map(({ fundCodes }) => fundCodes).sort()).toEqual([["DEMO01"], ["DEMO05"]]);
    expect(compareNotices(replaced.find(({ fundCodes }) => fundCodes[0] === "DEMO01")!.content, content)).toMatchObject(
      [
        { kind: "removed", holder: { name: "经办员" } },
        { kind: "added", holder: { steps: ["submit"] } },
        { kind: "changed", part: "caps", before: { caps: null }, after: { caps: { CNY: "500.00" } } },
        { kind: "section", section: "phones" },
      ],
    );
    await desk.withdraw(content);
  });

  it("changes nothing that was decided before its confirmation, even when it counts from receipt", async () => {
    const content = await desk.propose({ fundCodes: ["DEMO02"], people: threeSteps("all-steps") });
    world.clock.advance(5);
    const paid = await api.play(await api.sent({ fundCode: "DEMO02" }), ["clerk", "review"], ["approver", "release"]);
    const reviewed = await api.play(await api.sent({ fundCode: "DEMO02" }), ["clerk", "review"]);
    const rows = () =>
      world.db.instruction.findMany({ where: { id: { in: [paid.id, reviewed.id] } }, orderBy: { id: "asc" } });
    const before = await rows();
    world.clock.advance(5);
    await desk.confirm(content);

    const approver = await desk.actor("approver");
    const notice = await getNotice(approver, content.id);
    expect(notice.effects).toMatchObject([{ effectiveAt: at("09:30:00") }]);
    expect(await rows()).toEqual(before);
    expect((await arrivedBeforeConfirmation(approver, notice)).map(({ id }) => id).sort()).toEqual(
      [paid.id, reviewed.id].sort(),
    );
    expect((await api.act("approver", reviewed, "release")).body.warnings).toMatchObject([
      { code: "AUTHORITY_SINCE_WITHDRAWN" },
    ]);
  });

  // Each is received at 10:00, states 11:00 and is confirmed at 10:30. It names a signer whom no earlier notice did.
  it.each([
    ["abc-fof", "DEMO01", "04", "10:30:00"],
    ["icbc-hybrid", "DEMO02", "05", "11:00:00"],
    ["cmb-fof", "DEMO03", "06", "11:00:00"],
    ["boc-hybrid", "DEMO04", "09", "11:00:00"],
    ["cmb-qdii", "DEMO05", "10", "11:00:00"],
  ])("under %s gives its powers at the very instant", async (_, fundCode, day, instant) => {
    world.clock.set(at("10:00:00", day));
    const waiting = await api.play(await api.draft({ fundCode }), ["maker", "submit"], ["checker", "check"]);
    const content = await desk.propose({
      fundCodes: [fundCode],
      people: threeSteps("unlisted"),
      statedEffectiveAt: at("11:00:00", day),
    });
    const signAt = async (ms: number) => {
      world.clock.set(new Date(ms).toISOString());
      return outcome(await api.act("unlisted", await reread(waiting), "sign"));
    };
    const [confirmedAt, effectiveAt] = [Date.parse(at("10:30:00", day)), Date.parse(at(instant, day))];
    expect(await signAt(confirmedAt - 1)).toBe("403 NOT_AUTHORISED");
    world.clock.set(at("10:30:00", day));
    await desk.confirm(content);
    if (effectiveAt > confirmedAt) expect(await signAt(effectiveAt - 1)).toBe("403 NOT_AUTHORISED");
    expect(await signAt(effectiveAt)).toBe("200");
  });
});

describe("an audit grant", () => {
  it("reaches its period's payments, its later fees and the papers that applied, until its giver revokes it", async () => {
    const revoke = async (by: string, id: string) => outcome(await api.post(by, `/audit-grants/${id}/revoke`));
    const [first] = ok(await api.get("clerk", "/audit-grants?fund=DEMO01")).items;
    expect(await revoke("custodian-admin", first.id)).toBe("403 ROLE_REQUIRED");
    expect(await revoke("manager-admin2", first.id)).toBe("200");
    expect(await revoke("manager-admin", first.id)).toBe("409 GRANT_ALREADY_REVOKED");
    expect(outcome(await api.get("auditor", "/funds/DEMO01"))).toBe("404 NOT_FOUND");

    const renew = async (date: string, time: string) => {
      world.clock.set(`${date}T09:30:00+08:00`);
      await decide("custodian-admin", await propose("manager-admin", "DEMO01", sendBy(time)), "confirm");
      return (await desk.confirm(await desk.propose({ people: threeSteps("signer") }))).id;
    };
    const march = await renew("2026-03-11", "14:10");
    const inPeriod = await api.sent();
    const april = await renew("2026-04-01", "14:20");
    const submit = async (changes: object) =>
      api.play(await api.draft(changes), ["maker", "submit"], ["checker", "check"]);
    const afterPeriod = await api.sent();
    const unsigned = await submit({ type: "CUSTODY_FEE", period: "2026-03" });
    const tried = await api.act("signer", unsigned, "sign");
    const acknowledge = tried.body.warnings?.map(({ code }: Json) => code);
    const fee = acknowledge
      ? await api.play(unsigned, ["signer", "sign", { acknowledge, reason: "已核对" }])
      : ok(tried);
    const may = await renew("2026-05-06", "14:30");

    const grant = {
      fundCodes: ["DEMO01"],
      auditorId: world.cast.organisations.auditor,
      fromDate: "2026-03-11",
      toDate: "2026-03-31",
    };
    const { ids } = ok(await api.post("custodian-admin", "/audit-grants", grant));
    expect(ok(await api.post("custodian-admin", "/audit-grants", grant)).ids).toEqual(ids);
    const statuses = (paths: string[]) =>
      Promise.all(paths.map(async (path) => (await api.get("auditor", path)).status));
    expect(await statuses([inPeriod, fee, afterPeriod].map(({ id }) => `/instructions/${id}`))).toEqual([
      200, 200, 404,
    ]);
    expect(await statuses([march, april, may].map((id) => `/notices/${id}`))).toEqual([200, 200, 404]);
    expect(ok(await api.get("auditor", "/funds/DEMO01/terms")).versions.map(({ version }: Json) => version)).toEqual([
      3, 2, 1,
    ]);
    // Neither today's cash, nor drafting that only the manager's grant for another period would show.
    const later = ok(
      await api.post("manager-admin", "/audit-grants", { ...grant, fromDate: "2026-04-02", toDate: "2026-04-03" }),
    );
    expect(ok(await api.get("auditor", `/instructions/${inPeriod.id}/events`)).items[0].action).toBe("submit");
    const checksFor = async (by: string) => ok(await api.get(by, `/instructions/${inPeriod.id}/checks`)).items;
    expect(await checksFor("clerk")).toContainEqual(expect.objectContaining({ code: "PAY_DATE_PASSED" }));
    expect(await checksFor("auditor")).not.toContainEqual(expect.objectContaining({ code: "PAY_DATE_PASSED" }));
    expect(await revoke("manager-admin", later.ids[0])).toBe("200");
    expect(await revoke("custodian-admin2", ids[0])).toBe("200");
    expect(await statuses([`/instructions/${fee.id}`, `/notices/${march}`])).toEqual([404, 404]);
  });
});
