import { encode } from "next-auth/jwt";
import { expect, test } from "vitest";
import { listDemoAccounts } from "@/lib/server/identity/sign-in/demo-accounts";
import { actorFromCookies } from "@/lib/server/identity/sign-in/session-actor";
import { sessionCookie } from "@/lib/server/identity/sign-in/session-cookie";
import { endSession, startSession } from "@/lib/server/identity/sign-in/sessions";
import { setFirstPassword } from "@/lib/server/identity/sign-in/set-first-password";
import { issueToken } from "@/lib/server/identity/tokens/issue-token";
import { actorFromToken } from "@/lib/server/identity/tokens/token-actor";
import { stage } from "@/prisma/demo/stage";
import { useDatabase } from "@/tests/support/database";

const t = useDatabase();
const { accounts } = t.cast;
const { caller } = stage(t.cast);
const LONG_AGO = new Date(0);

const cookieFor = async (id: string, secret = t.runtime.secrets.session) =>
  `locale=en; ${sessionCookie(t.runtime).name}=${await encode({ token: { sub: id }, secret })}`;

async function signIn(username: string) {
  const id = (await startSession({ username, password: accounts[username]!.password }))!;
  return { id, cookie: await cookieFor(id) };
}

test("a password is kept as Argon2id, and only the right one signs in", async () => {
  const { id, password } = accounts.maker;
  expect((await t.db.person.findUnique({ where: { id } }))?.passwordHash).toMatch(/^\$argon2id\$/);
  expect(await startSession({ username: " Ｍaker ", password })).toEqual(expect.any(String));
  for (const wrong of [
    { username: "maker", password: "wrong" },
    { username: "nobody", password },
    { username: "\0" },
    undefined,
  ]) {
    expect(await startSession(wrong)).toBeNull();
  }
});

test("a first password never replaces one", async () => {
  const replacing = setFirstPassword((await caller("maker")).actor, { password: "a different password" });
  await expect(replacing).rejects.toMatchObject({ code: "PASSWORD_ALREADY_SET" });
});

test("a session ends at sign-out and at its expiry, but not when the business clock moves", async () => {
  const [first, second] = [await signIn("maker"), await signIn("maker")];
  t.clock.set("2099-01-01T09:00:00+08:00");
  expect(await actorFromCookies(first.cookie)).toMatchObject({
    username: "maker",
    organisationKind: "manager",
    caps: null,
  });
  await endSession(first.id);
  expect(await actorFromCookies(first.cookie)).toBeNull();
  expect(await actorFromCookies(second.cookie)).not.toBeNull();
  await t.db.session.update({ where: { id: second.id }, data: { expiresAt: LONG_AGO } });
  expect(await actorFromCookies(second.cookie)).toBeNull();
});

test("a missing, damaged or foreign cookie is nobody", async () => {
  const { id, cookie } = await signIn("maker");
  for (const header of ["", cookie.slice(0, -8), await cookieFor(id, "another installation's secret")]) {
    expect(await actorFromCookies(header)).toBeNull();
  }
});

test("a role taken away, or a person disabled, shows on the next request by cookie and by token", async () => {
  const { id, token, password } = accounts["all-steps"];
  const { cookie } = await signIn("all-steps");
  const both = async () => [await actorFromCookies(cookie), await actorFromToken(token)];
  await t.db.person.update({ where: { id }, data: { roles: ["maker"] } });
  expect(await both()).toMatchObject([{ roles: ["maker"] }, { roles: ["maker"] }]);
  await t.db.person.update({ where: { id }, data: { disabledAt: LONG_AGO } });
  expect(await both()).toEqual([null, null]);
  expect(await startSession({ username: "all-steps", password })).toBeNull();
});

test.each(["expiresAt", "revokedAt"])("a token is stored nowhere, and stops at its %s", async (column) => {
  const idempotency = { path: "/tokens", key: column, requestHash: "" };
  const { id, token } = await issueToken({ ...(await caller("clerk")), idempotency }, { name: "对账", lifeDays: 30 });
  expect(await actorFromToken(token)).toMatchObject({ username: "clerk" });
  const stored = [
    await t.db.apiToken.findMany(),
    await t.db.logEntry.findMany({ where: { subjectId: id } }),
    await t.db.idempotencyRecord.findMany(),
  ];
  expect(JSON.stringify(stored)).not.toContain(token);
  await t.db.apiToken.update({ where: { id }, data: { [column]: LONG_AGO } });
  expect(await actorFromToken(token)).toBeNull();
});

test("the demo's accounts are offered in the demo alone", async () => {
  expect((await listDemoAccounts())[0]).toMatchObject({ username: "maker", password: accounts.maker.password });
  t.runtime.settings.demo = false;
  expect(await listDemoAccounts()).toEqual([]);
});
