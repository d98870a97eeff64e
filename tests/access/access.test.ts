import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { encode } from "next-auth/jwt";
import { beforeAll, expect, test } from "vitest";
import { ROUTES } from "@/lib/api/routes";
import { sessionCookie } from "@/lib/server/identity/sign-in/session-cookie";
import { apiClient, outcome } from "../support/api";
import { useDatabase } from "../support/database";
import { FOREIGNERS, INSIDERS, type Probe, type Row, type Table } from "./table";

/** Handlers outside the API's one door. None of them gives a fund's data. */
const HANDLERS = [
  "app/api/auth/[...nextauth]/route.ts",
  "app/api/health/route.ts",
  "app/api/v1/[...path]/route.ts",
  "app/messages/[locale]/route.ts",
];

const world = useDatabase();
const api = apiClient(world);
const rows: [name: string, row: Row][] = [];
const cookies: Record<string, string> = {};
const nameOf = ({ method, path }: { method: string; path: string }) => `${method} ${path}`;
const routeOf = (name: string) => name.split(" ").slice(0, 2).join(" ");

beforeAll(async () => {
  for (const file of readdirSync(path.join(import.meta.dirname, "tables"))) {
    const { table }: { table: Table } = await import(`./tables/${path.basename(file, ".ts")}.ts`);
    rows.push(...Object.entries(await table({ world, api })));
  }
});

async function cookieOf(username: string) {
  const createdAt = new Date();
  const expiresAt = new Date(createdAt.getTime() + 3_600_000);
  const data = { id: randomUUID(), personId: world.cast.accounts[username]!.id, createdAt, expiresAt };
  await world.db.session.create({ data });
  const token = await encode({ token: { sub: data.id }, secret: world.runtime.secrets.session });
  return `${sessionCookie(world.runtime).name}=${token}`;
}

async function send(name: string, probe: Probe, username: string | null, atScreen = probe.screenOnly ?? false) {
  const [method = "", pattern = ""] = name.split(" ");
  const filled = pattern.replace(/\{(\w+)\}/g, (_, key) => probe.params?.[key] ?? expect.fail(`${name} needs ${key}`));
  const url = probe.query ? `${filled}?${probe.query}` : filled;
  const body = method === "GET" ? undefined : (probe.body ?? {});
  const headers: Record<string, string> = {};
  if (atScreen && username) {
    headers.cookie = cookies[username] ??= await cookieOf(username);
    headers.origin = new URL(world.runtime.settings.publicUrl).origin;
  }
  const response = await api.fetchAs(atScreen ? null : username, method, url, body, headers);
  // A good answer may be a stream that never ends.
  if (response.ok) await response.body?.cancel();
  return outcome({
    status: response.status,
    headers: response.headers,
    body: response.ok ? null : await response.json(),
  });
}

test.each(ROUTES.map(nameOf))("%s", async (route) => {
  const own = rows.filter(([name]) => routeOf(name) === route);
  expect(own, `Add a row for ${route} in tests/access/tables/`).not.toEqual([]);
  for (const [name, [allowed, given = {}]] of own) {
    const probe = async () => (typeof given === "function" ? given() : given);
    const as = async (username: string | null) => send(name, await probe(), username);
    if (allowed === "public") {
      expect(await as(null), name).not.toMatch(/^(401|403|5)/);
      continue;
    }
    expect(await as(null), name).toMatch(/^401/);
    expect(INSIDERS).toEqual(expect.arrayContaining(allowed));
    for (const username of INSIDERS) {
      const said = expect.soft(await as(username), `${name} as ${username}`);
      if (allowed.includes(username)) said.not.toMatch(/^(401|404|5|403 (ROLE_REQUIRED|SCREEN_ONLY|FOREIGN_ORIGIN))/);
      else said.toMatch(/^(403 ROLE_REQUIRED|404)/);
    }
    const { params, namesRecord = params !== undefined, screenOnly } = await probe();
    for (const username of namesRecord ? FOREIGNERS : []) {
      expect.soft(await as(username), `${name} as ${username}`).toBe("404 NOT_FOUND");
    }
    if (screenOnly) expect(await send(name, await probe(), allowed[0]!, false), name).toBe("403 SCREEN_ONLY");
  }
});

test("no row outlives its route", () => {
  expect(rows.map(([name]) => name).filter((name) => !ROUTES.map(nameOf).includes(routeOf(name)))).toEqual([]);
});

test("every route that takes a path parameter looks for its record as the caller", () => {
  const unguarded = ROUTES.filter(
    (route) => route.roles !== "public" && route.path.includes("{") && !route.locate && !route.guardsItself,
  );
  expect(unguarded.map(nameOf)).toEqual([]);
});

test("there is no way in beside the API: no server action, and no unlisted handler", () => {
  const sources = ["app", "components", "lib"]
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: "utf8" }).map(
        (file) => `${folder}/${file.replaceAll("\\", "/")}`,
      ),
    )
    .filter((file) => /\.[jt]sx?$/.test(file));
  expect(sources.filter((file) => /^\s*["']use server["']/m.test(readFileSync(file, "utf8")))).toEqual([]);
  expect(sources.filter((file) => /^app\/(.*\/)?route\.[jt]sx?$/.test(file)).sort()).toEqual(HANDLERS);
});
