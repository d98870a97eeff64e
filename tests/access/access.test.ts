import { readdirSync, readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { ROUTES } from "@/lib/api/routes";
import { serve } from "../exchange/connections/support";
import { apiClient, outcome } from "../support/api";
import { useDatabase } from "../support/database";
import { screenHeaders } from "./screen";
import { FOREIGNERS, INSIDERS, type Probe, type Row, type Table } from "./table";

/** Handlers outside the API's one door. None of them gives a fund's data. */
const HANDLERS = [
  "app/api/auth/[...nextauth]/route.ts",
  "app/api/health/route.ts",
  "app/api/v1/[...path]/route.ts",
  "app/messages/[locale]/route.ts",
];

/** What the guards themselves answer, and so no row may name. */
const BY_A_GUARD = /^(401|404|5|403 (ROLE_REQUIRED|SCREEN_ONLY|FOREIGN_ORIGIN))/;

const world = useDatabase();
const api = apiClient(world);
const rows: [name: string, row: Row][] = [];
const screens: Record<string, Record<string, string>> = {};
const nameOf = ({ method, path }: { method: string; path: string }) => `${method} ${path}`;
const routeOf = (name: string) => name.split(" ").slice(0, 2).join(" ");

beforeAll(async () => {
  const server = await serve(() => Response.json({ errcode: 0 }));
  for (const load of Object.values(import.meta.glob<Table>("./tables/*/*.ts", { import: "table" }))) {
    const table = await load();
    rows.push(...Object.entries(await table({ world, api, receiver: server.origin })));
  }
  return server.stop;
});

async function send(name: string, probe: Probe, username: string | null, atScreen = probe.screenOnly ?? false) {
  const [method = "", pattern = ""] = name.split(" ");
  const filled = pattern.replace(/\{(\w+)\}/g, (_, key) => probe.params?.[key] ?? expect.fail(`${name} needs ${key}`));
  const url = probe.query ? `${filled}?${probe.query}` : filled;
  const body = method === "GET" ? undefined : (probe.body ?? {});
  const headers = atScreen && username ? (screens[username] ??= await screenHeaders(world, username)) : {};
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
  for (const [name, [allowed, given = {}, refusal]] of own) {
    const probe = typeof given === "function" ? await given() : given;
    const as = (username: string | null) => send(name, probe, username);
    // Those who are refused go first, so that they meet the record before anyone has used it up.
    if (allowed !== "public") {
      expect(INSIDERS).toEqual(expect.arrayContaining(allowed));
      expect(await as(null), name).toMatch(/^401/);
      for (const username of INSIDERS.filter((insider) => !allowed.includes(insider)))
        expect.soft(await as(username), `${name} as ${username}`).toMatch(/^(403 ROLE_REQUIRED|404)/);
      const { params, namesRecord = params !== undefined, screenOnly } = probe;
      for (const username of namesRecord ? FOREIGNERS : [])
        expect.soft(await as(username), `${name} as ${username}`).toBe("404 NOT_FOUND");
      if (screenOnly) expect(await send(name, probe, allowed[0]!, false), name).toBe("403 SCREEN_ONLY");
    }

    const refusals = new Set<string>();
    for (const username of allowed === "public" ? [null] : allowed) {
      const said = await as(username);
      if (!said.startsWith("2")) refusals.add(said);
    }
    expect.soft([...refusals], `${name} refuses those who may call it`).toEqual(refusal ? [refusal] : []);
    expect(refusal ?? "", name).not.toMatch(BY_A_GUARD);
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
