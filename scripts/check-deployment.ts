// Runs docs/operations/deployment.md: two instances behind nginx, on one PostgreSQL, as the role that may not alter it.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import path from "node:path";
import { promisify } from "node:util";
import pg from "pg";
import { ApiClient, open, readAccounts, sendTo } from "./api-client";
import { freePort } from "./free-port";
import { Instance, runHufu } from "./instance";
import { queryValue } from "./scratch-database";
import { startScratchNginx } from "./scratch-nginx";
import { postgresProgram, startScratchPostgres } from "./scratch-postgres";
import { scratchRun } from "./scratch-run";
import { signIn, signOut } from "./sign-in";
import { until } from "./until";

const METRICS_TOKEN = "only-for-this-check";
const FAIL_TO_END_SESSIONS = `
  CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
  CREATE TRIGGER no_room BEFORE UPDATE OF "endedAt" ON "Session" FOR EACH ROW EXECUTE FUNCTION no_room()`;
const run = promisify(execFile);
const passed = (what: string): void => console.log(`ok  ${what}`);

type Line = { event: string; id?: string; requestId?: string };
const linesOf = ({ output }: Instance, event: string): Line[] =>
  output
    .split("\n")
    .slice(0, -1)
    .filter((line) => line.includes(`"event":"${event}"`))
    .map((line) => JSON.parse(line));

await scratchRun(async (folder, defer) => {
  const postgres = await startScratchPostgres();
  defer(postgres.remove);
  await run(postgresProgram("psql"), ["-v", "ON_ERROR_STOP=1", "-f", "docs/examples/roles.sql", postgres.url]);
  const urlAs = (role: string): string => `postgres://${role}@${new URL(postgres.url).host}/hufu`;
  const DATA_DIR = path.join(folder, "data");
  const hufu = (role: string, ...args: string[]): Promise<unknown> =>
    runHufu({ DATA_DIR, DATABASE_URL: urlAs(role) }, ...args);
  await hufu("hufu_owner", "migrate", "--demo");

  const port = await freePort();
  const ports: [number, number] = [await freePort(), await freePort()];
  const PUBLIC_URL = `https://127.0.0.1:${port}`;
  const settings = {
    DATA_DIR,
    DATABASE_URL: urlAs("hufu_server"),
    PUBLIC_URL,
    METRICS_TOKEN,
    TRUST_PROXY: "1",
    LOG_LEVEL: "debug",
  };
  const first = new Instance({ ...settings, PORT: String(ports[0]) });
  const second = new Instance({ ...settings, PORT: String(ports[1]) });
  const both = [first, second];
  for (const instance of both) defer(() => instance.stop("SIGKILL"));
  const nginx = await startScratchNginx(folder, port, ports);
  defer(nginx.stop);
  const front = sendTo(PUBLIC_URL, nginx.ca);

  // While only the first runs, all that goes through nginx is the first's.
  await first.start();
  const accounts = await readAccounts(DATA_DIR);
  const cookie = await signIn(front, "clerk", accounts.clerk?.password);
  let events = "";
  const stream = await open(PUBLIC_URL, { method: "GET", path: "/api/v1/live", headers: { cookie } }, nginx.ca);
  stream.on("data", (chunk) => (events += chunk)).on("error", () => undefined);
  await until("the live stream is open", () => events.includes("event: ready"));
  await second.start();

  const direct = sendTo(second.url);
  const sent = await new ApiClient(direct, accounts).sent();
  const claim = {
    path: `/api/v1/instructions/${sent.id}/claim`,
    headers: { cookie, origin: PUBLIC_URL, "idempotency-key": sent.id },
    body: JSON.stringify({ version: sent.version }),
  };
  await until("the first tells of the new instruction", () => events.includes("event: change"));
  events = "";
  const claimed = await direct({ method: "POST", ...claim });
  assert.equal(claimed.status, 200, claimed.text);
  await until("the first tells of the claim", () => events.includes("event: change"));
  assert.equal((await sendTo(first.url)({ method: "POST", ...claim })).text, claimed.text);
  assert.equal((await front({ method: "GET", path: "/instructions", headers: { cookie } })).status, 200);
  passed("signed in on one, acted on the other, saw it live on the first, and a repeat there changed nothing");

  const api = new ApiClient(front, accounts);
  const ids = new Set<unknown>();
  await until("nginx sends work to the second", async () => {
    ids.add((await front({ method: "GET", path: "/api/health" })).headers["x-request-id"]);
    return linesOf(second, "request").some(({ requestId }) => ids.has(requestId));
  });
  for (const id of ids) assert.match(String(id), /^[0-9a-f]{32}$/);
  assert.equal((await api.walk()).status, "EXECUTED");
  const metrics = {
    method: "GET",
    path: "/api/metrics",
    headers: { authorization: `Bearer ${METRICS_TOKEN}` },
  } as const;
  assert.match((await direct(metrics)).text, /^hufu_queue_depth\{status="PROCESSING"\} [1-9]/m);
  assert.equal((await direct({ ...metrics, headers: {} })).status, 401);
  assert.equal((await front(metrics)).status, 404);
  passed("payments go through nginx, requests keep its id, and metrics need their token");

  const database = new pg.Client(urlAs("hufu_server"));
  await database.connect();
  defer(() => database.end());
  const { rows: queued } = await database.query<{ id: string }>(
    `INSERT INTO pgboss.job (name, data) SELECT 'check-integrity', jsonb_build_object('id', gen_random_uuid())
     FROM generate_series(1, 500) RETURNING id`,
  );
  const done = (): unknown[] => both.flatMap((instance) => linesOf(instance, "job.done").map(({ id }) => id));
  await until("the queued jobs have run", () => {
    const ran = new Set(done());
    return queued.every(({ id }) => ran.has(id));
  });
  assert.equal(new Set(done()).size, done().length, "a job ran twice");
  const { rows: periods } = await database.query<{ runs: string }>(
    "SELECT count(*) AS runs FROM pgboss.job WHERE singleton_on IS NOT NULL GROUP BY name, singleton_on",
  );
  assert.deepEqual([...new Set(periods.map(({ runs }) => runs))], ["1"]);
  passed(
    `each job ran once: ${both.map((instance) => linesOf(instance, "job.done").length).join(" on one and ")} on the other`,
  );

  for (const statement of [`ALTER TABLE "LogEntry" DISABLE TRIGGER USER`, `DROP TABLE "Alarm"`, "CREATE TABLE t ()"]) {
    await assert.rejects(database.query(statement), { code: "42501" });
  }
  await hufu("hufu_server", "backup", path.join(folder, "backup"));
  passed("the server's role cannot alter the schema, and can take a backup while both run");

  assert.equal(await first.stop(), 0);
  assert.equal((await api.walk()).status, "EXECUTED");
  const output = first.output + second.output;
  const secrets = Object.values(accounts).flatMap(({ token, password }) => [token, password]);
  for (const secret of [...secrets, METRICS_TOKEN, "0200004509088100123"]) assert(!output.includes(secret));
  assert.doesNotMatch(output, /"level":"error"|permission denied/);
  passed("work goes on when one is stopped, and the logs hold no error, secret or account number");

  await first.start();
  const setReadOnly = async (value: "on" | "off"): Promise<void> => {
    await queryValue(postgres.url, `ALTER SYSTEM SET default_transaction_read_only = ${value}`);
    await queryValue(postgres.url, "SELECT pg_reload_conf()");
  };
  const bothAnswer = async (status: number, address: string): Promise<boolean> => {
    const answers = await Promise.all(both.map(({ url }) => sendTo(url)({ method: "GET", path: address })));
    return answers.every((answer) => answer.status === status);
  };
  const me = { method: "GET", path: "/api/v1/me", headers: { cookie } } as const;
  // One write that fails, before any probe can know of it.
  await run(postgresProgram("psql"), ["-c", FAIL_TO_END_SESSIONS, urlAs("hufu_owner")]);
  const refused = await signOut(front, cookie);
  assert.deepEqual([refused.status, refused.headers["set-cookie"]], [503, undefined]);
  await until("a trial write has shown that there is room", () => bothAnswer(200, "/api/health"));
  assert.equal((await front(me)).status, 200);
  passed("a sign-out that cannot be written answers 503, and keeps the cookie for another try");

  await setReadOnly("on");
  await until("both fail their readiness", () => bothAnswer(503, "/api/health"));
  assert(await bothAnswer(200, "/api/health/live"));
  for (let count = 0; count < 6; count++) {
    const { status, text } = await front(me);
    assert.deepEqual([status, /DATABASE_AWAY/.test(text)], [503, true]);
  }
  await setReadOnly("off");
  await until("both are ready again", () => bothAnswer(200, "/api/health"));
  assert.equal((await api.walk()).status, "EXECUTED");
  passed("a read-only database is an outage that ends by itself, and nginx passes on both instances' 503s");

  await Promise.all(both.map((instance) => instance.stop()));
  const link = `/invite/${randomBytes(32).toString("base64url")}`;
  for (const address of [link, "/icon.svg"]) {
    const { status, headers } = await front({ method: "GET", path: address, headers: { referer: PUBLIC_URL + link } });
    assert.deepEqual([status, headers["retry-after"]], [503, "2"]);
  }
  await until("nginx has logged both failures", async () => (await nginx.logs()).match(/ 502, 502$/gm)?.length === 2);
  assert.doesNotMatch(await nginx.logs(), /invite/);
  passed("with no instance running nginx answers 503, and logs that without the invitation link");
});
