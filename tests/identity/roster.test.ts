import { describe, expect, test } from "vitest";
import { ROSTER_ACTION, type RosterChangeContent, type RosterChangeRecord } from "@/lib/domain/identity/roster";
import type { Role } from "@/lib/domain/platform/actor";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import type { VerifyingKey } from "@/lib/domain/platform/signature";
import { createSigningKey } from "@/lib/formats/signing-key";
import { verifySignature } from "@/lib/formats/verify-signature";
import { grantAudit } from "@/lib/server/agreements/grants/grant-audit";
import { getOwnKey } from "@/lib/server/identity/keys/get-own-key";
import { registerKey } from "@/lib/server/identity/keys/register-key";
import { addPerson } from "@/lib/server/identity/rosters/add-person";
import { createOperator } from "@/lib/server/identity/rosters/create-operator";
import { createOrganisation } from "@/lib/server/identity/rosters/create-organisation";
import { proposeRosterChange } from "@/lib/server/identity/rosters/propose-roster-change";
import { signRosterChange } from "@/lib/server/identity/rosters/sign-roster-change";
import { stage } from "@/prisma/demo/stage";
import { useDatabase } from "@/tests/support/database";

const t = useDatabase();
const { caller, signed } = stage(t.cast);
const idOf = (username: string) => t.cast.accounts[username]!.id;
const rolesOf = async (username: string) => (await caller(username)).actor.roles;

const propose = async (admin: string, username: string, roles: Role[]) =>
  proposeRosterChange(await caller(admin), { personId: idOf(username), grant: { roles, caps: null } });

const sign = async (admin: string, change: RosterChangeContent, shown: unknown = change) =>
  signRosterChange(await caller(admin), change.id, await signed(admin, ROSTER_ACTION, shown, {}));

const onField = (field: string, code: string) => ({ details: { fields: [{ field, code }] } });

describe("the two-person rule", () => {
  test("a grant takes effect at the second admin's signature, not at the first's twice", async () => {
    const change = await propose("manager-admin", "maker", ["maker", "checker"]);
    expect(await sign("manager-admin", change)).toMatchObject({ status: "pending" });
    await expect(sign("manager-admin", change)).rejects.toMatchObject({ code: "SECOND_ADMIN_NEEDED" });
    expect(await rolesOf("maker")).toEqual(["maker"]);
    expect(await sign("manager-admin2", change)).toMatchObject({ status: "applied" });
    expect(await rolesOf("maker")).toEqual(["maker", "checker"]);
  });

  test("only the organisation's own admins take part, and only over what was proposed", async () => {
    const change = await propose("manager-admin", "checker", ["signer"]);
    await expect(propose("checker", "checker", ["signer"])).rejects.toMatchObject({ code: "ROLE_REQUIRED" });
    await expect(propose("custodian-admin", "checker", ["clerk"])).rejects.toMatchObject({ code: "NOT_FOUND" });
    await expect(sign("signer", change)).rejects.toMatchObject({ code: "ROLE_REQUIRED" });
    await expect(sign("custodian-admin", change)).rejects.toMatchObject({ code: "NOT_FOUND" });
    await expect(sign("operator", change)).rejects.toMatchObject({ code: "NOT_FOUND" });
    await expect(sign("manager-admin", change, { ...change, grant: null })).rejects.toMatchObject({
      code: "BAD_SIGNATURE",
    });
  });

  test("of only two admins, one acts alone for the other, never for themselves, and counterparties are told", async () => {
    const change = await propose("manager-admin2", "manager-admin2", ["maker", "admin"]);
    await expect(sign("manager-admin2", change)).rejects.toMatchObject({ code: "OWN_ROSTER_CHANGE" });
    expect(await sign("manager-admin", change)).toMatchObject({ status: "applied" });
    const entry = await t.db.logEntry.findFirst({
      where: { subjectId: idOf("manager-admin2"), kind: "roster.change" },
    });
    expect(entry).toMatchObject({ audience: "counterparties", body: { alone: true } });
  });

  test("one of two admins cannot remove the other", async () => {
    await expect(propose("manager-admin", "manager-admin2", [])).rejects.toMatchObject({ code: "TOO_FEW_ADMINS" });
  });

  test("with three admins the exception ends, and a removed admin's signature stops counting", async () => {
    const promotion = await propose("other-manager-admin", "outsider", ["admin"]);
    await sign("other-manager-admin", promotion);
    await sign("other-manager-admin2", promotion);

    const admin = await caller("other-manager-admin");
    const newcomer = await addPerson(admin, { username: "newcomer", name: "新人" });
    const grant = await proposeRosterChange(admin, { personId: newcomer.id, grant: { roles: ["signer"], caps: null } });
    await sign("outsider", grant);

    const removal = await propose("other-manager-admin", "outsider", ["maker"]);
    expect(await sign("other-manager-admin", removal)).toMatchObject({ status: "pending" });
    expect(await sign("other-manager-admin2", removal)).toMatchObject({ status: "applied" });
    expect(await sign("other-manager-admin", grant)).toMatchObject({ status: "pending" });
    expect(await sign("other-manager-admin2", grant)).toMatchObject({ status: "applied" });
  });

  test("a change that takes effect supersedes the others for that person", async () => {
    const stale = await propose("custodian-admin", "clerk2", ["approver"]);
    await sign("custodian-admin", stale);
    const capped = await proposeRosterChange(await caller("custodian-admin"), {
      personId: idOf("clerk2"),
      grant: { roles: ["clerk"], caps: { CNY: "5,000,000" } },
    });
    await Promise.all([sign("custodian-admin", capped), sign("custodian-admin2", capped)]);
    await expect(sign("custodian-admin2", stale)).rejects.toMatchObject({ code: "ROSTER_CHANGE_CLOSED" });
    expect((await caller("clerk2")).actor).toMatchObject({ roles: ["clerk"], caps: { CNY: "5000000.00" } });
  });

  test("a role of another kind of organisation is refused", async () => {
    await expect(propose("manager-admin", "signer", ["approver"])).rejects.toMatchObject(
      onField("grant.roles", "NOT_ONE_OF"),
    );
  });
});

describe("keys", () => {
  test("a new key waits for two admins, and then retires the old one", async () => {
    const self = await caller("unlisted");
    const old = await getOwnKey(self.actor);
    expect(old.demoPassword).toBe(t.cast.accounts.unlisted.signingPassword);
    const key = await registerKey(self, await createSigningKey("another signing password"));
    const change = await proposeRosterChange(await caller("manager-admin"), { personId: self.actor.id, keyId: key.id });
    await sign("manager-admin", change);
    expect((await getOwnKey(self.actor)).id).toBe(old.id);
    await sign("manager-admin2", change);
    expect(await getOwnKey(self.actor)).toEqual({ ...key, status: "active", wrapped: expect.anything() });
    expect(await t.db.signingKey.findUnique({ where: { id: old.id } })).toMatchObject({ status: "retired" });
  });

  test("only a founder's first key admits itself, and a key must be a new point on the curve", async () => {
    const founder = await caller("auditor-admin");
    const key = await createSigningKey("another signing password");
    expect(await registerKey(founder, key)).toMatchObject({ status: "pending" });
    await expect(registerKey(await caller("auditor"), key)).rejects.toMatchObject(
      onField("publicKey", "KEY_ALREADY_REGISTERED"),
    );
    const offCurve = { ...key, publicKey: { ...key.publicKey, y: key.publicKey.x } };
    await expect(registerKey(founder, offCurve)).rejects.toMatchObject(onField("publicKey", "NOT_A_PUBLIC_KEY"));
  });

  test("the log alone leads from the founders' keys to a signer's", async () => {
    const bodies = async (kind: string) =>
      (
        await t.db.logEntry.findMany({
          where: { logId: t.cast.organisations.manager, kind, audience: "counterparties" },
        })
      ).map(({ body }) => body as unknown);
    const founding = ((await bodies("roster.founding-key")) as { key: VerifyingKey }[]).map(({ key }) => key);
    const changes = (await bodies("roster.change")) as RosterChangeRecord[];
    const { content, signatures } = changes.find((change) => change.content.person.id === idOf("signer"))!;
    const { crv, kty, x, y } = t.cast.accounts.signer.privateKey;
    expect(content.key?.fingerprint).toBe(digestOf({ crv, kty, x, y }));
    expect(founding).toHaveLength(2);
    for (const key of founding) {
      const act = signatures.find(({ keyFingerprint }) => keyFingerprint === key.fingerprint)!;
      expect(
        verifySignature(key, { action: ROSTER_ACTION, digest: digestOf(content), body: act.body }, act.signature),
      ).toBe(true);
    }
  });
});

describe("organisations", () => {
  const founding = (second: string): Parameters<typeof createOrganisation>[1] => ({
    kind: "auditor",
    name: "示例第三会计师事务所",
    admins: [
      { username: "first", name: "甲" },
      { username: second, name: "乙" },
    ],
  });

  test("only the operator founds one, and a username that is taken leaves nothing behind", async () => {
    const operator = await caller("operator");
    await expect(createOrganisation(await caller("manager-admin"), founding("second"))).rejects.toMatchObject({
      code: "ROLE_REQUIRED",
    });
    await expect(createOrganisation(operator, founding("ＭＡＫＥＲ"))).rejects.toMatchObject(
      onField("admins.1.username", "USERNAME_TAKEN"),
    );
    expect((await createOrganisation(operator, founding("second"))).founders).toHaveLength(2);
  });

  test("there is one operator", async () => {
    const second = createOperator({ username: "operator2", name: "运维", organisationName: "示例另一运维公司" });
    await expect(second).rejects.toMatchObject({ code: "OPERATOR_EXISTS" });
  });

  test("either side's admin grants an audit of their own fund, to an audit firm", async () => {
    const { auditor, otherManager } = t.cast.organisations;
    const grant = { fundCode: "OTHER01", auditorId: auditor, fromDate: "2026-01-01", toDate: "2026-06-30" };
    const admin = await caller("other-custodian-admin");
    await expect(grantAudit(await caller("manager-admin"), grant)).rejects.toMatchObject({ code: "NOT_FOUND" });
    await expect(grantAudit(await caller("other-clerk"), grant)).rejects.toMatchObject({ code: "ROLE_REQUIRED" });
    await expect(grantAudit(admin, { ...grant, auditorId: otherManager })).rejects.toMatchObject(
      onField("auditorId", "NOT_AN_AUDITOR"),
    );
    await expect(grantAudit(admin, { ...grant, toDate: "2025-12-31" })).rejects.toMatchObject(
      onField("toDate", "GRANT_ENDS_BEFORE_START"),
    );
    const { id } = await grantAudit(admin, grant);
    expect(await t.db.auditGrant.findUnique({ where: { id } })).toMatchObject({
      side: "custodian",
      toDate: "2026-06-30",
    });
    expect(await t.db.logEntry.count({ where: { logId: t.cast.funds.OTHER01, subjectId: id } })).toBe(1);
  });
});
