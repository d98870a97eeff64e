import { describe, expect, it } from "vitest";
import { initialValues, toDraft } from "@/components/agreements/notices/form-values";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { getNotice } from "@/lib/server/agreements/notices/get-notice";
import { listNotices } from "@/lib/server/agreements/notices/list-notices";
import { noticeProposals } from "@/lib/server/agreements/notices/notice-proposals";
import { receiveOriginal } from "@/lib/server/agreements/notices/receive-original";
import { withStandings } from "@/lib/server/agreements/notices/standings";
import { startNotice } from "@/lib/server/agreements/notices/start-notice";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { propose as proposeAny } from "@/lib/server/platform/proposals/propose";
import { useDatabase } from "@/tests/support/database";
import { noticeDesk } from "./support";

const world = useDatabase();
const desk = noticeDesk(world);
const ALL = ["DEMO01", "DEMO02", "DEMO03", "DEMO04", "DEMO05"];

async function fundsWhere(standing: "inForce" | "next", content: { id: string }) {
  const actor = await desk.actor("clerk");
  const funds = await withStandings(actor, await listOpenFunds(actor));
  return funds.filter((fund) => fund[standing]?.id === content.id).map((fund) => fund.code);
}

it("gives the form the notice in force, which sent back unchanged grants the same powers", async () => {
  const start = await startNotice(await desk.actor("manager-admin"));
  const content = await desk.prepare(toDraft({ ...initialValues(start), statedEffectiveAt: "20260304" }));
  const { fundCodes, people, signerTiers, reservedSeals, channels } = start.base!;
  expect(content).toMatchObject({
    fundCodes,
    people,
    signerTiers,
    reservedSeals,
    channels,
    statedEffectiveAt: "2026-03-04T09:00:00+08:00",
  });
});

describe("a draft", () => {
  const withSigner = (rest: object) => ({
    people: [desk.named("maker", ["submit"]), desk.named("signer", ["sign"], rest)],
  });

  it("is read as people type it", async () => {
    const content = await desk.prepare(desk.draft(withSigner({ caps: { CNY: "１,000.5" } })));
    expect(content.people[1]?.caps).toEqual({ CNY: "1000.50" });
  });

  it.each([
    ["people.1.caps.CNY", "AMOUNT_DECIMALS", () => withSigner({ caps: { CNY: "1.005" } })],
    ["people.1.types", "NOTICE_NO_TYPE", () => withSigner({ types: [] })],
    ["people.1.personId", "NOTICE_REPEATED", () => withSigner({ personId: world.cast.accounts.maker.id })],
    ["people.1.personId", "NOTICE_PERSON_UNKNOWN", () => withSigner({ personId: world.cast.accounts.outsider.id })],
    ["people.1.institution", "NOTICE_THIRD_PARTY", () => withSigner({ institution: "示例投资顾问" })],
    ["people.1.seal", "NOTICE_FILE_MISSING", () => withSigner({ seal: "0".repeat(64) })],
    ["people", "NOTICE_UNSTAFFED", () => ({ people: [desk.named("all-steps", ["submit", "check", "sign"])] })],
    [
      "signerTiers.0.signers",
      "NOTICE_TOO_FEW_SIGNERS",
      () => ({ signerTiers: [{ currency: "CNY", above: "1", signers: 2 }] }),
    ],
    [
      "signedBy.powerOfAttorney",
      "NOTICE_POWER_OF_ATTORNEY",
      () => ({ signedBy: { name: "授权代表", capacity: "delegate" } }),
    ],
    ["statedEffectiveAt", "NOTICE_TIME_REQUIRED", () => ({ fundCodes: ["DEMO04"] })],
  ])("is refused at %s with %s", async (field, code, changes) => {
    await expect(desk.prepare(desk.draft(changes()))).rejects.toMatchObject({ details: { fields: [{ field, code }] } });
  });

  it("may name a third party's staff where the terms allow", async () => {
    const content = await desk.prepare(
      desk.draft({ fundCodes: ["DEMO05"], ...withSigner({ institution: "示例投资顾问" }) }),
    );
    expect(content.people[1]?.institution).toBe("示例投资顾问");
  });

  it("cannot cover another manager's fund", async () => {
    await expect(desk.prepare(desk.draft({ fundCodes: ["DEMO01", "OTHER01"] }))).rejects.toMatchObject({
      code: "NOT_FOUND",
    });
  });

  it("is not stored under a signature over other content, or from someone who is no admin", async () => {
    const input = desk.draft();
    const content = await desk.prepare(input);
    const send = async (by: string, seen: object) =>
      proposeAny(noticeProposals, await desk.caller(by), await desk.signed(by, "notice.propose", seen, input));
    await expect(send("manager-admin", { ...content, people: [] })).rejects.toMatchObject({ code: "BAD_SIGNATURE" });
    await expect(send("signer", content)).rejects.toMatchObject({ code: "ROLE_REQUIRED" });
    expect(await world.db.notice.count({ where: { id: input.id } })).toBe(0);
  });
});

it("takes effect in each fund by that fund's terms, and is written into each log", async () => {
  world.clock.set("2026-03-03T10:00:00+08:00");
  const content = await desk.propose({ fundCodes: ALL, statedEffectiveAt: "2026-03-04T01:00:00Z" });
  expect(await fundsWhere("inForce", content)).toEqual([]);
  world.clock.set("2026-03-03T11:00:00+08:00");
  await desk.confirm(content, { by: "approver" });
  expect(await fundsWhere("next", content)).toEqual(ALL.slice(1));

  world.clock.set("2026-03-04T08:59:59.999+08:00");
  expect(await fundsWhere("inForce", content)).toEqual(["DEMO01"]);
  world.clock.set("2026-03-04T09:00:00+08:00");
  expect(await fundsWhere("inForce", content)).toEqual(ALL);

  const { effects } = await getNotice(await desk.actor("clerk"), content.id);
  expect(effects.map((fund) => fund.shortNotice)).toEqual([true, false, false, false, false]);
  for (const code of ALL) {
    const entries = await world.db.logEntry.findMany({
      where: { logId: world.cast.funds[code], subjectId: content.id },
      orderBy: { seq: "asc" },
    });
    expect(entries).toMatchObject(
      ["notice.propose", "notice.confirm"].map((kind) => ({
        kind,
        body: { content, signed: { digest: digestOf(content) } },
      })),
    );
  }
});

it("counts from receipt, or from confirmation, when no time is stated", async () => {
  world.clock.set("2026-03-04T10:00:00+08:00");
  const content = await desk.propose({ fundCodes: ["DEMO02", "DEMO03", "DEMO05"] });
  world.clock.advance(30);
  await desk.confirm(content);
  const { effects } = await getNotice(await desk.actor("clerk"), content.id);
  expect(effects.map((fund) => fund.effectiveAt.slice(11, 16))).toEqual(["10:00", "10:30", "10:30"]);
});

it("is confirmed in no fund once one fund's terms find its stated time past", async () => {
  world.clock.set("2026-03-04T13:00:00+08:00");
  const content = await desk.propose({
    fundCodes: ["DEMO01", "DEMO04"],
    statedEffectiveAt: "2026-03-04T13:30:00+08:00",
  });
  world.clock.advance(31);
  await expect(desk.confirm(content)).rejects.toMatchObject({ code: "NOTICE_TIME_PASSED" });
  expect(await fundsWhere("inForce", content)).toEqual([]);
  await desk.decline(content);
  expect(await getNotice(await desk.actor("manager-admin"), content.id)).toMatchObject({
    status: "declined",
    decided: { reason: "印鉴不清" },
  });
});

it("is decided once, by the right people, on a call that can have happened", async () => {
  const content = await desk.propose();
  await expect(desk.propose()).rejects.toMatchObject({ code: "NOTICE_AWAITING" });
  for (const by of ["clerk", "manager-admin"])
    await expect(desk.confirm(content, { by })).rejects.toMatchObject({ code: "ROLE_REQUIRED" });
  await expect(desk.withdraw(content, "custodian-admin")).rejects.toMatchObject({ code: "ROLE_REQUIRED" });
  await expect(desk.confirm(content, { by: "other-custodian-admin" })).rejects.toMatchObject({ code: "NOT_FOUND" });
  await expect(desk.confirm({ ...content, people: [] })).rejects.toMatchObject({ code: "BAD_SIGNATURE" });
  for (const at of ["2026-03-01T10:00:00+08:00", "2026-04-01T10:00:00+08:00"])
    await expect(desk.confirm(content, { at })).rejects.toMatchObject({ code: "NOTICE_CALL_TIME" });

  const race = await Promise.allSettled([desk.confirm(content), desk.withdraw(content), desk.decline(content)]);
  expect(race.map((outcome) => (outcome.status === "rejected" ? outcome.reason.code : "won")).sort()).toEqual([
    "NOTICE_ALREADY_DECIDED",
    "NOTICE_ALREADY_DECIDED",
    "won",
  ]);
});

it("shows its original as due until the custodian records it", async () => {
  world.clock.set("2026-03-05T09:30:00+08:00");
  const content = await desk.propose();
  await desk.confirm(content);
  const clerk = await desk.caller("clerk");
  const due = async () => (await listNotices(clerk.actor)).items.find(({ id }) => id === content.id)?.originalDueDate;
  expect(await due()).toBe("2026-03-10");
  await receiveOriginal(clerk, content.id);
  expect(await due()).toBeNull();
  await expect(receiveOriginal(clerk, content.id)).rejects.toMatchObject({ code: "NOTICE_ORIGINAL_NOT_AWAITED" });
});

it("is read only by the people named, the staff who operate it and, once confirmed, the auditor", async () => {
  const content = await desk.propose();
  const read = async (username: string) =>
    getNotice(await desk.actor(username), content.id).then(
      (notice) => notice.content,
      (refusal) => refusal.code,
    );
  for (const username of ["maker", "manager-admin2", "clerk"]) expect(await read(username)).toEqual(content);
  for (const username of ["checker", "unlisted"]) expect(await read(username)).toBeNull();
  for (const username of ["outsider", "operator", "auditor"]) expect(await read(username)).toBe("NOT_FOUND");
  expect((await listNotices(await desk.actor("outsider"))).items).toEqual([]);

  await desk.confirm(content);
  expect(await read("auditor")).toEqual(content);
  await world.db.auditGrant.updateMany({ data: { toDate: "2026-03-02" } });
  expect(await read("auditor")).toBe("NOT_FOUND");
});
