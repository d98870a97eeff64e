import { unzipSync } from "fflate";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import type { Route } from "@/lib/api/route";
import { ROUTES } from "@/lib/api/routes";
import { REPORTS } from "@/lib/domain/audit/reports";
import { sweepWatchers } from "@/lib/server/work/live/hub";
import { serve } from "../exchange/connections/support";
import { playHeeding } from "../released/support";
import { apiClient, type Json } from "../support/api";
import { useDatabase } from "../support/database";
import { readPdf } from "../support/read-pdf";
import { screenHeaders } from "./screen";
import { BEFORE_THE_GRANT, EARLIER_BUSINESS, READERS, seedTenants, type Tenant, TODAY } from "./tenants";

const each = (why: string, ...paths: string[]) => Object.fromEntries(paths.map((path) => [path, why]));

/** Routes in which even an owner finds no secret, and why. They are searched all the same. */
const NOTHING_TO_FIND: Record<string, string> = {
  ...each("the same for everyone", "/calendar", "/calendar/changes", "/clock", "/log-key", "/openapi.json"),
  ...each("the same for everyone", "/imports/instructions/template", "/allowed-destinations", "/verifier"),
  ...each("only settings", "/me/second-factor", "/security/second-admin", "/bank-settings"),
  ...each("only counts, dates or hashes", "/dashboard", "/funds/{code}/letter-dates", "/funds/{code}/consistency"),
  ...each("the same for everyone", "/imports/trades/template", "/imports/facts/template", "/imports/funds/template"),
  ...each("no quarter has ended here: see tests/supervision/checklists.test.ts", "/checklists", "/checklists/due"),
  ...each("no fund here is one-sided: see tests/agreements/one-sided.test.ts", "/joinings", "/bank-copies"),
  "/matter-kinds": "the same for everyone",
  "/register-readers": "read from the caller's own log, as tests/supervision/reports.test.ts holds",
  "/instructions/totals": "only sums, whose reach tests/instructions/queries.test.ts holds",
  "/views": "each person's own, as tests/instructions/finding.test.ts holds",
  "/instructions/{id}/faults": "only what the terms say",
  "/files/{sha256}/page": "a picture",
  "/live": "nothing until something changes: see the last test",
  "/session": "only the state of the caller's own cookie, as tests/identity/administration.test.ts holds",
};

/** Where an auditor reads of a granted fund's earlier days, and why that is meant. */
const BEYOND_THE_PERIOD: Record<string, string> = {
  "/alarms": "alarms are granted by the fund, and not by the day",
  "/funds/{code}/days/{date}": "a day's reconciliation carries whatever is still unmatched from before it",
  "/prints/reconciliations": "it prints that same reconciliation",
};

const world = useDatabase();
const api = apiClient(world);
const TENANTS = Object.keys(READERS) as Tenant[];
const screens: Record<string, Record<string, string>> = {};
let seeded: Awaited<ReturnType<typeof seedTenants>>;

beforeAll(async () => {
  const server = await serve(() => new Response(null, { status: 204 }));
  seeded = await seedTenants(world, server.origin);
  for (const tenant of TENANTS) screens[tenant] = await screenHeaders(world, READERS[tenant]);
  return server.stop;
});

/** The path with everyone's records in it, each in turn. */
function pathsOf(pattern: string, path = pattern): string[] {
  const [upTo, parameter] = /^[^{]*\{(\w+)\}/.exec(path) ?? [];
  if (!upTo) return [path];
  const fixed: Record<string, readonly string[]> = {
    date: [BEFORE_THE_GRANT, TODAY],
    month: ["2026-02", "2026-03"],
    type: ["CUSTODY_FEE"],
    name: REPORTS,
  };
  const values = fixed[parameter!] ?? seeded.named[pattern] ?? seeded.named[upTo.replace(/^\/exports/, "")];
  if (!values) expect.fail(`Name a record for ${pattern} in tests/access/tenants.ts`);
  return values.flatMap((value) => pathsOf(pattern, path.replace(`{${parameter}}`, value)));
}

/** The bare request, and then each filter by itself: every choice, everyone's funds, and a search that fits all marks. */
function queriesOf({ path, query }: Route): string[] {
  const { properties = {}, required = [] }: Json = query
    ? z.toJSONSchema(query, { io: "input", unrepresentable: "any" })
    : {};
  const codes = seeded.funds.map(({ code }) => code);
  const known: Record<string, string[]> = {
    ...{
      fund: codes,
      fundCode: codes,
      funds: codes,
      q: ["MARK"],
      payee: ["MARK"],
      instruction: seeded.named["/instructions/{id}"]!.slice(0, 2),
    },
    ...{
      date: [BEFORE_THE_GRANT, TODAY],
      month: ["2026-03"],
      year: ["2026"],
      seed: ["1"],
      ...(path === "/prints/opinions" && { thing: ["prospectusChange"] }),
      ...(path.endsWith("/limits/groups") && { id: ["icbc-hybrid/6"] }),
      limit: [path.endsWith("/events") ? "40" : "8"],
    },
    lang: [],
  };
  const needed: Record<string, string[]> = path.endsWith("/consistency")
    ? { from: ["1"], to: ["2"] }
    : { ...known, from: ["2026-02-01", "2026-03-01"], to: [TODAY] };
  const bare = (required as string[]).reduce(
    (queries, name) => queries.flatMap((start) => needed[name]!.map((value) => `${start}${name}=${value}&`)),
    [""],
  );
  // A short choice may pick another query, where a long one only narrows it. An export shares its list's query.
  const viewsOf = (name: string, choices: string[] = []) =>
    choices.length <= 6 && (["format", "kind"].includes(name) || !("format" in properties)) ? choices : [];
  const filters = Object.entries<Json>(properties)
    .filter(([name]) => !required.includes(name))
    .flatMap(([name, schema]) =>
      (known[name] ?? viewsOf(name, schema.enum))
        .filter((value) => value !== schema.default)
        .map((value) => `${name}=${value}&`),
    );
  return bare.flatMap((start) => ["", ...filters].map((filter) => start + filter));
}

/** As a person would read it: a workbook or an archive unpacked, a PDF's pages as text. */
async function textOf(bytes: Uint8Array): Promise<string> {
  const text = Buffer.from(bytes).toString();
  if (text.startsWith("%PDF")) return JSON.stringify(await readPdf(bytes));
  if (!text.startsWith("PK")) return text;
  const files = Object.entries(unzipSync(bytes));
  return (await Promise.all(files.map(async ([name, file]) => `${name} ${await textOf(file)}`))).join("\n");
}

async function follow(tenant: Tenant) {
  const response = await api.fetchAs(null, "GET", "/live", undefined, screens[tenant]);
  const reader = response.body!.getReader();
  onTestFinished(() => reader.cancel());
  return { status: response.status, next: async () => Buffer.from((await reader.read()).value!).toString() };
}

async function read(tenant: Tenant, url: string, atScreen: boolean) {
  if (url.startsWith("/live")) return follow(tenant).then(async ({ status, next }) => ({ status, text: await next() }));
  const response = await api.fetchAs(
    atScreen ? null : READERS[tenant],
    "GET",
    url,
    undefined,
    atScreen ? screens[tenant] : {},
  );
  const body = await textOf(new Uint8Array(await response.arrayBuffer()));
  const page =
    response.headers.get("content-type") === "application/json" && body.includes('"nextCursor"') && JSON.parse(body);
  return {
    status: response.status,
    text: `${[...response.headers.values()].join(" ")} ${body}`,
    isPdf: /^application\/(pdf|zip)$/.test(response.headers.get("content-type") ?? ""),
    cursor: page && page.hasMore !== false ? page.nextCursor : undefined,
  };
}

// An audit firm's own logs rightly repeat each address that it tried, so they are read before it tries a stranger's.
// No fund here is one-sided, so there is no bank's copy to ask for: its rows in tables/ try one as each stranger.
const GETS = ROUTES.filter(({ method, path }) => method === "GET" && !path.startsWith("/bank-copies/")).sort(
  (a, b) => Number(b.path.endsWith("/log")) - Number(a.path.endsWith("/log")),
);

test.each(GETS.map((route) => [route.path, route] as const))(
  "GET %s holds nothing of a stranger's",
  async (pattern, route) => {
    const urls = new Set(pathsOf(pattern).flatMap((path) => queriesOf(route).map((query) => `${path}?${query}`)));
    const leaks = new Set<string>();
    const [answered, found, printed] = [new Set<Tenant>(), new Set<Tenant>(), new Set<Tenant>()];
    const shutOut = new Set<string>();
    // A next page joins the set as it is walked, so everyone also tries everyone else's cursors.
    for (const url of urls) {
      const path = url.split("?")[0]!;
      const typed = seeded.secretsIn(url);
      const inPath = seeded.secretsIn(path);
      for (const tenant of TENANTS.filter((one) => !shutOut.has(one + path))) {
        // Printing is slow, so each prints one of its own, and still asks for all of the others'.
        if (printed.has(tenant) && inPath.every(({ readers }) => readers.includes(tenant))) continue;
        const { status, text, cursor, isPdf }: Json = await read(tenant, url, "screenOnly" in route);
        if (isPdf) printed.add(tenant);
        expect(status, `${tenant} at ${url}`).toBeLessThan(500);
        // The guards run before any filter is read, so what they refuse once they refuse with every filter.
        if (text.includes('"ROLE_REQUIRED"') || (status === 404 && url === `${path}?`)) shutOut.add(tenant + path);
        const shown = seeded.secretsIn(text).filter((secret) => !typed.includes(secret));
        for (const { word, about, readers } of [...shown, ...(status === 200 ? inPath : [])]) {
          const isMeant = tenant === "auditor" && about === EARLIER_BUSINESS && pattern in BEYOND_THE_PERIOD;
          if (!readers.includes(tenant) && !isMeant) leaks.add(`${tenant} finds ${word} (${about}) at ${url}`);
        }
        if (status !== 200) continue;
        answered.add(tenant);
        if (shown.length > 0) found.add(tenant);
        if (cursor) urls.add(`${url.replace(/cursor=.*/, "")}cursor=${encodeURIComponent(cursor)}`);
      }
    }
    expect([...leaks]).toEqual([]);

    // The control: the very same requests do show each party its own. The operator has no records, and an audit
    // firm's admin is shown no other organisation.
    if (pattern === "/organisations") answered.delete("auditor");
    expect([...answered], "nobody was answered").not.toEqual([]);
    const emptyHanded = [...answered].filter((tenant) => tenant !== "operator" && !found.has(tenant));
    if (pattern in NOTHING_TO_FIND) expect(emptyHanded, "it needs no excuse").not.toEqual([]);
    else expect(emptyHanded, "Give these such a record in tests/access/tenants.ts").toEqual([]);
  },
);

test("no excuse outlives its route", () => {
  expect(GETS.map(({ path }) => path)).toEqual(
    expect.arrayContaining(Object.keys({ ...NOTHING_TO_FIND, ...BEYOND_THE_PERIOD })),
  );
});

test("the live stream tells of a draft only its manager, and of a sent instruction only its two sides", async () => {
  const parties = ["manager", "otherManager", "custodian", "otherCustodian"] as const;
  const streams = await Promise.all(parties.map(follow));
  for (const { next } of streams) expect(await next()).toMatch(/^event: ready\ndata: \d+\n\n$/);

  /** Waits until the manager has heard, and then marks every stream with a beat. Gives who had heard before it. */
  async function told(isSent = false) {
    const heard = new Set<string>(["manager"]);
    async function readUntil(index: number, event: string) {
      for (let frame = ""; !frame.startsWith(`event: ${event}`);) {
        frame = await streams[index]!.next();
        if (frame.startsWith("event: change")) heard.add(parties[index]!);
        expect(seeded.secretsIn(frame).filter(({ readers }) => !readers.includes(parties[index]!))).toEqual([]);
      }
    }
    await readUntil(0, "change");
    // Each organisation is told by itself, so the other side may hear a moment later.
    if (isSent) await readUntil(3, "change");
    await sweepWatchers();
    for (const index of streams.keys()) await readUntil(index, "beat");
    return [...heard];
  }

  const { api: theirs, code } = seeded.funds[1]!;
  const draft = await theirs.draft({ fundCode: code });
  expect(await told()).toEqual(["manager"]);
  const submitted = await theirs.play(draft, ["maker", "submit"]);
  expect(await told()).toEqual(["manager"]);
  await playHeeding(theirs, submitted, ["signer", "sign"]);
  expect(await told(true)).toEqual(["manager", "otherCustodian"]);
});
