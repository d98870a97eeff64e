import { describe, expect, test, vi } from "vitest";
import { handleApi } from "@/lib/api/handle";
import { ROSTER_ACTION } from "@/lib/domain/identity/roster";
import type { Invited } from "@/lib/domain/identity/views";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { createSigningKey } from "@/lib/formats/signing-key";
import { inviteAgain } from "@/lib/server/identity/invitations/invite-again";
import { registerKey } from "@/lib/server/identity/keys/register-key";
import { addPerson } from "@/lib/server/identity/rosters/add-person";
import { createOrganisation } from "@/lib/server/identity/rosters/create-organisation";
import { listRoster } from "@/lib/server/identity/rosters/list-roster";
import { listRosterEvents } from "@/lib/server/identity/rosters/list-roster-events";
import { proposeRosterChange } from "@/lib/server/identity/rosters/propose-roster-change";
import { recoverAdmin } from "@/lib/server/identity/rosters/recover-admin";
import { signRosterChange } from "@/lib/server/identity/rosters/sign-roster-change";
import { passwordMatches } from "@/lib/server/identity/sign-in/passwords";
import { issueToken } from "@/lib/server/identity/tokens/issue-token";
import { findOperator, resetOperator } from "@/lib/server/installation/operator-link";
import { prepareInstallation } from "@/lib/server/installation/prepare-installation";
import { type Player, stage } from "@/prisma/demo/stage";
import { useDatabase } from "@/tests/support/database";

const t = useDatabase({ empty: true });
const accounts: Record<string, Player> = {};
const { caller, signed } = stage({ accounts });
const PASSWORD = "bronze tally, left half";

const tokenOf = (link: string) => /[\w-]{43}$/.exec(link)![0];

async function request(path: string, init: RequestInit) {
  const response = await handleApi(new Request(`http://127.0.0.1/api/v1${path}`, init));
  return { status: response.status, body: await response.json() };
}
const post = (path: string, body: object) => request(path, { method: "POST", body: JSON.stringify(body) });
const accept = (link: string, password = PASSWORD) => post("/invitations/accept", { token: tokenOf(link), password });
const statusWith = async (token: string) =>
  (await request("/me", { headers: { authorization: `Bearer ${token}` } })).status;

async function printedAtStart() {
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  await prepareInstallation();
  const printed = log.mock.calls.join("\n");
  log.mockRestore();
  return /http\S+/.exec(printed)?.[0];
}

async function arrive({ id, username, link }: Invited) {
  expect((await accept(link)).status).toBe(200);
  const key = await createSigningKey("a signing password");
  accounts[username] = { id, privateKey: key.privateKey };
  return registerKey(await caller(username), key);
}

async function change(proposal: Parameters<typeof proposeRosterChange>[1], ...admins: string[]) {
  const content = await proposeRosterChange(await caller(admins[0]!), proposal);
  for (const admin of admins)
    await signRosterChange(await caller(admin), content.id, await signed(admin, ROSTER_ACTION, content, {}));
}

describe("first start", () => {
  const operator = { organisationName: "示例运营方", username: "ops", name: "运维", password: PASSWORD };

  test("prints a link that creates the operator once, and survives a weak password", async () => {
    const [first, second] = [tokenOf((await printedAtStart())!), tokenOf((await printedAtStart())!)];
    expect((await post("/setup", { ...operator, token: "guess" })).body.code).toBe("LINK_NOT_VALID");
    expect((await accept(first)).body.code).toBe("LINK_NOT_VALID");
    const weak = await post("/setup", { ...operator, token: first, password: "password123456" });
    expect(weak.body.fields).toMatchObject([{ field: "password", code: "PASSWORD_GUESSABLE" }]);
    expect(await post("/setup", { ...operator, token: first })).toEqual({ status: 201, body: { username: "ops" } });
    for (const token of [first, second])
      expect((await post("/setup", { ...operator, username: "ops2", token })).body.code).toBe("LINK_NOT_VALID");
    expect(await printedAtStart()).toBeUndefined();
  });

  test("an operator who lost the password gets a link at the server", async () => {
    const stale = await resetOperator((await findOperator())!);
    const link = (await printedAtStart())!;
    expect((await accept(stale.link)).status).toBe(422);
    expect((await accept(link, "bronze tally, right half")).status).toBe(200);
    const { id, passwordHash } = (await findOperator())!;
    expect(await passwordMatches(passwordHash, "bronze tally, right half")).toBe(true);
    accounts.ops = { id, privateKey: {} };
  });
});

describe("an organisation over the years", () => {
  let organisationId: string;
  let clerk: Invited;

  test("a founder's link is the operator's alone to replace, and only until it is used", async () => {
    const admins = [
      { username: "a1", name: "管理员甲" },
      { username: "a2", name: "管理员乙" },
    ] satisfies [unknown, unknown];
    const { id, founders } = await createOrganisation(await caller("ops"), {
      kind: "custodian",
      name: "示例银行",
      admins,
    });
    organisationId = id;
    const [first, second] = founders as [Invited, Invited];
    expect(await arrive(first)).toMatchObject({ status: "active" });
    await expect(inviteAgain(await caller("a1"), second.id)).rejects.toMatchObject({ code: "NOT_YOURS_TO_INVITE" });
    await expect(inviteAgain(await caller("ops"), first.id)).rejects.toMatchObject({ code: "NOT_YOURS_TO_INVITE" });
    const again = await inviteAgain(await caller("ops"), second.id);
    expect((await accept(second.link)).status).toBe(422);
    await arrive(again);
  });

  test("a used, an expired and a made-up link get one answer, and no link is stored", async () => {
    const idempotency = { path: "/people", key: "once", requestHash: "" };
    const expired = await addPerson({ ...(await caller("a1")), idempotency }, { username: "clerk", name: "经办" });
    await t.db.invitation.updateMany({
      where: { personId: expired.id },
      data: { expiresAt: new Date(Date.now() - 1) },
    });
    const late = await accept(expired.link);
    clerk = await inviteAgain(await caller("a2"), expired.id);
    const race = await Promise.all([accept(clerk.link), accept(clerk.link, "another sound phrase")]);
    expect(race.map(({ status }) => status).sort()).toEqual([200, 422]);
    expect(late.body.code).toBe("LINK_NOT_VALID");
    expect([await accept(clerk.link), await accept("x".repeat(43))]).toEqual([late, late]);
    const stored = [t.db.invitation.findMany(), t.db.logEntry.findMany(), t.db.idempotencyRecord.findMany()];
    const text = JSON.stringify(await Promise.all(stored));
    for (const { link } of [expired, clerk]) expect(text).not.toContain(tokenOf(link));
  });

  test("a second new key takes the place of one that is still waiting", async () => {
    accounts.clerk = { id: clerk.id, privateKey: {} };
    const forgotten = await registerKey(await caller("clerk"), await createSigningKey("soon forgotten"));
    const stale = await proposeRosterChange(await caller("a1"), { personId: clerk.id, keyId: forgotten.id });
    const key = await registerKey(await caller("clerk"), await createSigningKey("a signing password"));
    expect(await t.db.rosterChange.findUnique({ where: { id: stale.id } })).toMatchObject({ status: "superseded" });
    await change({ personId: clerk.id, keyId: key.id, grant: { roles: ["clerk"], caps: null } }, "a1", "a2");
    expect((await caller("clerk")).actor.roles).toEqual(["clerk"]);
  });

  test("disabling takes two admins, and enabling revives no token", async () => {
    const { token } = await issueToken(await caller("clerk"), { name: "脚本", lifeDays: null });
    await change({ personId: clerk.id, access: "disable" }, "a1");
    expect(await statusWith(token)).toBe(200);
    await change({ personId: clerk.id, access: "disable" }, "a1", "a2");
    expect(await statusWith(token)).toBe(401);
    await expect(change({ personId: clerk.id, access: "reset" }, "a1")).rejects.toMatchObject({
      code: "PERSON_STATUS_CHANGED",
    });
    await change({ personId: clerk.id, access: "enable" }, "a2", "a1");
    expect((await caller("clerk")).actor.roles).toEqual(["clerk"]);
    expect(await statusWith(token)).toBe(401);
  });

  test("a credential reset takes two admins, and leaves the key alone", async () => {
    const keys = () => t.db.signingKey.findMany({ where: { personId: clerk.id }, orderBy: { id: "asc" } });
    const before = await keys();
    await expect(inviteAgain(await caller("a1"), clerk.id)).rejects.toMatchObject({ code: "NOT_YOURS_TO_INVITE" });
    await change({ personId: clerk.id, access: "reset" }, "a1", "a2");
    await expect(inviteAgain(await caller("ops"), clerk.id)).rejects.toMatchObject({ code: "NOT_FOUND" });
    expect((await accept((await inviteAgain(await caller("a1"), clerk.id)).link)).status).toBe(200);
    expect(await keys()).toEqual(before);
  });

  test("one of two admins cannot become the other by a reset and a new key", async () => {
    const personId = accounts.a2!.id;
    const admitNewKey = async () => {
      const made = await createSigningKey("a signing password");
      await change({ personId, keyId: (await registerKey(await caller("a2"), made)).id }, "a1");
      accounts.a2!.privateKey = made.privateKey;
    };
    await change({ personId, access: "reset" }, "a1");
    expect((await accept((await inviteAgain(await caller("a1"), personId)).link)).status).toBe(200);
    await expect(admitNewKey()).rejects.toMatchObject({ code: "KEY_AFTER_RESET" });
    const offered = await t.db.signingKey.findFirstOrThrow({ where: { personId, status: "pending" } });

    t.clock.set(new Date(t.clock.now().getTime() + 60_000).toISOString());
    await change({ personId: clerk.id, name: "经办甲" }, "a2", "a1");
    await expect(change({ personId, keyId: offered.id }, "a1")).rejects.toMatchObject({ code: "KEY_AFTER_RESET" });
    await admitNewKey();
  });

  test("the operator replaces a lost admin with a new one, who holds nothing else", async () => {
    const lostId = accounts.a2!.id;
    await change({ personId: lostId, grant: { roles: ["approver", "admin"], caps: null } }, "a1");
    const recovery = { lostId, successor: { username: "a3", name: "管理员丙" }, reason: "公函第 1 号" };
    await expect(recoverAdmin(await caller("ops"), organisationId, { ...recovery, lostId: clerk.id })).rejects.toThrow(
      "NOT_AN_ADMIN",
    );
    const key = await arrive(await recoverAdmin(await caller("ops"), organisationId, recovery));
    const { crv, kty, x, y } = accounts.a3!.privateKey;
    expect(key).toMatchObject({ status: "active", fingerprint: digestOf({ crv, kty, x, y }) });
    await change({ personId: clerk.id, grant: { roles: ["approver"], caps: null } }, "a1", "a3");

    const { actor } = await caller("a1");
    expect((await listRoster(actor, organisationId)).items).toMatchObject([
      { username: "a1" },
      { username: "a2", status: "disabled", roles: ["approver"], keys: Array(3).fill({ status: "retired" }) },
      { username: "a3", roles: ["admin"] },
      { username: "clerk", roles: ["approver"] },
    ]);
    expect((await listRosterEvents(actor, organisationId)).items).toContainEqual(
      expect.objectContaining({ kind: "roster.recover", replaces: "管理员乙", by: ["运维"], reason: "公函第 1 号" }),
    );
    const seenByOperator = await listRoster((await caller("ops")).actor, organisationId);
    expect(seenByOperator.items.map(({ username }) => username)).toEqual(["a1", "a3"]);
  });
});
