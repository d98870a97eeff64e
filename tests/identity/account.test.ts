import { encode } from "next-auth/jwt";
import { Secret, TOTP } from "otpauth";
import { expect, test } from "vitest";
import { isRefusal } from "@/lib/domain/platform/refusal";
import { sessionCookie } from "@/lib/server/identity/sign-in/session-cookie";
import { startSession } from "@/lib/server/identity/sign-in/sessions";
import { apiClient, ok, outcome } from "../support/api";
import { useDatabase } from "../support/database";

const t = useDatabase();
const api = apiClient(t);
const NEW_PASSWORD = "plum tea at half past nine";
const EDGE = "Mozilla/5.0 (Windows NT 10.0) Chrome/140.0 Safari/537.36 Edg/140.0";

const passwordOf = (username: string) => t.cast.accounts[username]!.password;
const minutesAgo = (minutes: number) => new Date(Date.now() - minutes * 60_000);

/** "in", "wrong" or the refusal's code. */
const tryIn = (credentials: object, address = "192.0.2.1") =>
  startSession(credentials, { address, userAgent: EDGE }).then(
    (id) => (id ? "in" : "wrong"),
    (error) => (isRefusal(error) ? error.code : Promise.reject(error)),
  );

async function signIn(username: string) {
  const password = passwordOf(username);
  const id = (await startSession({ username, password }, { address: "192.0.2.1", userAgent: EDGE }))!;
  const cookie = `${sessionCookie(t.runtime).name}=${await encode({ token: { sub: id }, secret: t.runtime.secrets.session })}`;
  const headers = { cookie, origin: t.runtime.settings.publicUrl, "idempotency-key": "same" };
  const call = (method: string, path: string, body?: object, extra = {}) =>
    api.call(null, method, path, body, { ...headers, ...extra });
  return { id, username, password, call, me: async () => outcome(await call("GET", "/me")) };
}

async function enrol({ call, password }: Awaited<ReturnType<typeof signIn>>) {
  const { secret } = ok(await call("POST", "/me/second-factor", { password }));
  const [first, next] = [0, 30_000].map((ahead) =>
    TOTP.generate({ secret: Secret.fromBase32(secret), timestamp: Date.now() + ahead }),
  );
  const { recoveryCodes } = ok(await call("POST", "/me/second-factor/enable", { code: first }));
  return { secret: secret as string, first, next, recoveryCodes: recoveryCodes as string[] };
}

test.each(["clerk2", "nobody"])("of eight guesses at once at %s, five are looked at", async (username) => {
  const answers = await Promise.all(Array.from({ length: 8 }, () => tryIn({ username, password: "guess" })));
  expect(answers.sort()).toEqual([...Array(3).fill("TOO_MANY_TRIES"), ...Array(5).fill("wrong")]);
});

test("the right password waits out the limit too, but not at another address", async () => {
  const right = { username: "clerk2", password: passwordOf("clerk2") };
  expect([await tryIn(right), await tryIn(right, "192.0.2.2")]).toEqual(["TOO_MANY_TRIES", "in"]);
  await t.db.throttle.updateMany({ data: { endsAt: minutesAgo(1) } });
  expect(await tryIn(right)).toBe("in");
});

test("guesses from many addresses shut an account to new addresses, and not to its usual one", async () => {
  const right = { username: "approver", password: passwordOf("approver") };
  expect(await tryIn(right, "192.0.2.9")).toBe("in");
  await Promise.all(Array.from({ length: 30 }, (_, n) => tryIn({ ...right, password: "guess" }, `198.51.100.${n}`)));
  expect([await tryIn(right, "192.0.2.8"), await tryIn(right, "192.0.2.9")]).toEqual(["TOO_MANY_TRIES", "in"]);
});

test("only a person's activity keeps a session awake, and nothing wakes one", async () => {
  const { id, call, me } = await signIn("checker");
  const idleFor = (minutes: number) =>
    t.db.session.update({ where: { id }, data: { lastActiveAt: minutesAgo(minutes) } });
  const stored = () => t.db.session.findUniqueOrThrow({ where: { id } });
  const before = await idleFor(25);
  expect(await me()).toBe("200");
  expect(await stored()).toEqual(before);
  ok(await call("POST", "/me/activity"));
  expect((await stored()).lastActiveAt > minutesAgo(5)).toBe(true);
  expect((await stored()).expiresAt).toEqual(before.expiresAt);
  await idleFor(31);
  expect([outcome(await call("POST", "/me/activity")), await me()]).toEqual(Array(2).fill("401 UNAUTHENTICATED"));
});

test("a change from another site's page is refused", async () => {
  const { call } = await signIn("checker");
  for (const origin of ["https://elsewhere.example", "null", ""])
    expect(outcome(await call("POST", "/me/activity", {}, { origin }))).toBe("403 FOREIGN_ORIGIN");
});

test("people see their own sessions and can end them", async () => {
  const [here, there, third] = [await signIn("signer"), await signIn("signer"), await signIn("signer")];
  ok(await here.call("POST", `/me/sessions/${there.id}/end`));
  expect(ok(await here.call("GET", "/me/sessions")).items).toMatchObject([
    { id: third.id, current: false, device: "Edge · Windows", address: "192.0.2.1" },
    { id: here.id, current: true },
  ]);
  ok(await here.call("POST", "/me/sessions/end-others"));
  expect([await here.me(), await there.me(), await third.me()]).toEqual([
    "200",
    ...Array(2).fill("401 UNAUTHENTICATED"),
  ]);
});

test("a new password needs the old one, ends other sessions and leaves no trace", async () => {
  const [here, there] = [await signIn("unlisted"), await signIn("unlisted")];
  const { username, password } = here;
  const change = (body: object) => here.call("POST", "/me/password", { password, newPassword: NEW_PASSWORD, ...body });
  expect(outcome(await change({ password: "guess" }))).toBe("422 WRONG_PASSWORD");
  expect((await change({ newPassword: "unlisted123456" })).body.fields).toMatchObject([
    { field: "newPassword", code: "PASSWORD_GUESSABLE" },
  ]);
  expect(ok(await change({}))).toEqual({ sessionsEnded: 1 });
  expect([await here.me(), await there.me()]).toEqual(["200", "401 UNAUTHENTICATED"]);
  expect([await tryIn({ username, password }), await tryIn({ username, password: NEW_PASSWORD })]).toEqual([
    "wrong",
    "in",
  ]);
  expect(await t.db.idempotencyRecord.count({ where: { path: { contains: "/me/" } } })).toBe(0);
});

test("each code and each recovery code signs in once, and none is stored", async () => {
  const session = await signIn("junior-signer");
  const { username, password } = session;
  const { secret, first, next, recoveryCodes } = await enrol(session);
  const withCode = (code?: string) => tryIn({ username, password, code });
  expect(await tryIn({ username, password: "guess", code: next })).toBe("wrong");
  expect([await withCode(), await withCode(first)]).toEqual(["CODE_NEEDED", "WRONG_CODE"]);
  for (const code of [next, recoveryCodes[0]!.toLowerCase()])
    expect((await Promise.all([withCode(code), withCode(code)])).sort()).toEqual(["WRONG_CODE", "in"]);

  const stored = JSON.stringify([
    await t.db.secondFactor.findMany(),
    await t.db.logEntry.findMany({ select: { body: true } }),
  ]);
  for (const kept of [secret, password, recoveryCodes[1]!]) expect(stored).not.toContain(kept);
  expect(outcome(await session.call("POST", "/me/second-factor", { password }))).toBe("409 SECOND_FACTOR_ON");

  const renewed = ok(
    await session.call("POST", "/me/second-factor/recovery-codes", { password, code: recoveryCodes[1] }),
  );
  expect(await withCode(recoveryCodes[2])).toBe("WRONG_CODE");
  ok(await session.call("POST", "/me/second-factor/remove", { password, code: renewed.recoveryCodes[0] }));
  expect(await withCode()).toBe("in");
});

test("someone who knows the password gets ten guesses at the code, from however many addresses", async () => {
  const session = await signIn("all-steps");
  const { next } = await enrol(session);
  for (let n = 0; n < 10; n++) expect(await tryIn({ ...session, code: "guess" }, `198.51.100.${n}`)).toBe("WRONG_CODE");
  expect(await tryIn({ ...session, code: next })).toBe("TOO_MANY_TRIES");
});

test("where a second factor is required, someone without one can only enrol", async () => {
  const [admin, maker, clerk] = [await signIn("manager-admin"), await signIn("maker"), await signIn("clerk")];
  const require = () => admin.call("PUT", "/security/second-factor", { required: true });
  expect(outcome(await require())).toBe("422 OWN_SECOND_FACTOR_FIRST");
  await enrol(admin);
  ok(await require());
  expect([await admin.me(), await maker.me(), await clerk.me()]).toEqual(["200", "403 SECOND_FACTOR_REQUIRED", "200"]);
  await enrol(maker);
  expect(await maker.me()).toBe("200");
});

test("admins read their own organisation's sign-ins, page by page", async () => {
  const log = async (username: string, query: string) => ok(await api.get(username, `/security/log?${query}`));
  const ofClerk = `topic=refused&person=${t.cast.accounts.clerk2.id}&from=2026-03-03&to=2026-03-03`;
  expect((await log("custodian-admin", ofClerk)).items).toMatchObject(
    Array(5).fill({ kind: "session.refuse", body: { address: "192.0.2.1" } }),
  );
  expect((await log("manager-admin", ofClerk)).items).toEqual([]);
  const { items, nextCursor } = await log("manager-admin", "");
  expect((await log("manager-admin", `cursor=${nextCursor}`)).items[0].seq).toBe(items.at(-1).seq - 1);
});
