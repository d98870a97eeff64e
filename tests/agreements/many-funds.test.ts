import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { changeContentOf, changeDraftSchema } from "@/lib/domain/agreements/lists/change";
import { termsChangeOf } from "@/lib/domain/agreements/terms/change";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { changeList, proposeSample } from "@/prisma/demo/lists";
import { stage } from "@/prisma/demo/stage";
import { ALL_TIME } from "../audit/evidence/support";
import { proposalClient } from "../platform/proposals/support";
import { type Json, ok, outcome } from "../support/api";
import { useDatabase } from "../support/database";

const world = useDatabase();
const api = proposalClient(world);
const players = stage(world.cast);

const [HERE, THERE] = ["custodian-admin", "other-custodian-admin"];
const list = { id: randomUUID(), kind: "COUNTERPARTY", name: "通用对手库", baseRevision: null as string | null };
const line = (name: string) => ({ name, settlementMethod: "DVP" as const });
const states = ({ results }: Json) => results.map(({ status, code }: Json) => code ?? status);

/** As the screen does it. Gives the codes of the funds for which a change was proposed. */
async function share(names: string[], fundCodes: string[], more = {}) {
  const draft = { ...list, items: names.map(line), fundCodes, ...more };
  const { revision, changes } = ok(await api.post("maker", "/shared-lists/preview", draft));
  for (let sent = 0; sent < 2; sent++) ok(await api.post("maker", "/shared-lists", { ...draft, revision }));
  list.baseRevision = revision;
  const signing = changes.map(({ draft: one }: Json) =>
    api.signed(
      "maker",
      "list.propose",
      changeContentOf(changeDraftSchema.parse(one), world.runtime.installationId),
      one,
    ),
  );
  if (changes.length > 0)
    expect(
      new Set(states(ok(await api.post("maker", "/list-changes/batch", { items: await Promise.all(signing) })))),
    ).toEqual(new Set(["pending"]));
  return changes.map(({ draft: one }: Json) => one.fundCode);
}

const confirmAll = async (username: string) => api.confirm(username, await api.pendingFor(username));
const entries = async (code: string): Promise<Json[]> =>
  ok(await api.get("maker", `/list-entries?kind=COUNTERPARTY&fund=${code}`)).items;
const listed = async (code: string) => (await entries(code)).map(({ item }) => item.name).sort();
const following = async () =>
  ok(await api.get("maker", "/shared-lists")).items[0].funds.map(({ state }: Json) => state);
const told = async (username: string, topic: string) =>
  (await api.inboxOf(username)).filter(({ key }) => key.startsWith(topic));

test("each custodian confirms one item for its own funds, and learns of no others", async () => {
  await api.fund("ELSE01", THERE, world.cast.organisations.otherCustodian);
  await confirmAll("manager-admin");
  await changeList(players, { kind: "COUNTERPARTY", fundCode: "DEMO01", add: [line("B"), line("own")] });
  expect(await share(["A", "B"], ["DEMO01", "DEMO02", "ELSE01"])).toEqual(["DEMO01", "DEMO02", "ELSE01"]);
  expect(await told(HERE, "list-change")).toMatchObject([{ message: expect.stringContaining("通用对手库 ×2") }]);
  expect(await confirmAll(HERE)).toEqual(["confirmed", "confirmed"]);
  expect([await listed("DEMO01"), await listed("ELSE01")]).toEqual([["A", "B", "own"], []]);
  expect(await following()).toEqual(["inStep", "inStep", "pending"]);

  const read = async (username: string, ...paths: string[]) =>
    (await Promise.all(paths.map(async (path) => ok(await api.get(username, path)))))
      .map((body) => (Buffer.isBuffer(body) ? body.toString() : JSON.stringify(body)))
      .join();
  const usual = ["/proposals", "/inbox", "/list-changes", "/list-entries?kind=COUNTERPARTY"];
  expect(await read(THERE, ...usual, `/funds/ELSE01/evidence?${ALL_TIME}`)).not.toContain("DEMO0");
  expect(await read(HERE, ...usual, `/funds/DEMO01/evidence?${ALL_TIME}`)).not.toContain("ELSE01");
  expect(outcome(await api.post("outsider", "/shared-lists", { ...list, items: [], fundCodes: [] }))).toBe(
    "404 NOT_FOUND",
  );
});

test("a change reaches lines that a fund had first, and a fund that confirms late is flagged until it has caught up", async () => {
  const without = { ...list, items: [line("A")], fundCodes: ["DEMO01", "ELSE01"] };
  expect(ok(await api.post("maker", "/shared-lists/preview", without))).toMatchObject({
    overtaken: ["ELSE01"],
    leaving: ["DEMO02"],
  });
  expect(await share(["A", "C"], ["DEMO01", "DEMO02", "ELSE01"])).toHaveLength(3);
  for (const custodian of [HERE, THERE]) await confirmAll(custodian);
  expect([await listed("DEMO01"), await listed("ELSE01")]).toEqual([
    ["A", "C", "own"],
    ["A", "B", "C"],
  ]);
  expect(await told("maker", "shared-list")).toHaveLength(1);
  expect(await share(["A", "C"], ["DEMO01", "DEMO02", "ELSE01"])).toEqual(["ELSE01"]);
  await confirmAll(THERE);
  expect([await listed("ELSE01"), await told("maker", "shared-list")]).toEqual([["A", "C"], []]);
});

test("a group is declined for one reason, of which its proposer is told once", async () => {
  await share(["A", "C", "D"], ["DEMO01", "DEMO02", "ELSE01"]);
  const items = (await api.pendingFor(HERE)).map(({ kind, id }) => ({ kind, id, reason: "不在准入范围" }));
  expect(states(ok(await api.post(HERE, "/proposals/decline", { items })))).toEqual(["declined", "declined"]);
  expect(await told("maker", "declined")).toMatchObject([{ message: expect.stringContaining("×2") }]);
  expect(await following()).toEqual(["behind", "behind", "pending"]);
  const own = (await api.pendingFor("maker")).map(({ kind, id }) => ({ kind, id }));
  expect(states(ok(await api.post("maker", "/proposals/withdraw", { items: own })))).toEqual(["withdrawn"]);
});

test("a fund joins, and leaves with or without the lines; until then none is removed from it alone", async () => {
  const removal = { kind: "COUNTERPARTY" as const, fundCode: "DEMO02", remove: [(await entries("DEMO02"))[0].id] };
  await expect(proposeSample(players, removal)).rejects.toThrow("LINE_IS_SHARED");
  expect(await share(["A", "C"], ["DEMO01", "DEMO04", "ELSE01"])).toEqual(["DEMO04"]);
  await changeList(players, removal);
  expect(await share(["A", "C"], ["DEMO04", "ELSE01"], { clearsLeavers: true })).toEqual(["DEMO01"]);
  await confirmAll(HERE);
  expect(await Promise.all(["DEMO01", "DEMO02", "DEMO04"].map(listed))).toEqual([["own"], ["C"], ["A", "C"]]);

  const save = async (more: object) =>
    outcome(await api.post("maker", "/shared-lists", { ...list, items: [], fundCodes: ["DEMO04"], ...more }));
  expect(await save({ baseRevision: randomUUID() })).toBe("409 SHARED_LIST_MOVED_ON");
  expect(await save({ id: randomUUID(), baseRevision: null, name: "另一份" })).toBe("422 FUND_IN_OTHER_LIST");
  expect(await save({ items: [line("甲（上海）"), line("甲 (上海)")] })).toBe("422 ALREADY_LISTED");
});

test("one change of terms goes to many funds, through a second admin, and a refused fund leaves the rest", async () => {
  await api.terms("DEMO05");
  ok(await api.post("manager-admin", "/security/second-admin/require"));
  const items = await Promise.all(
    ["DEMO01", "DEMO02", "DEMO05"].map(async (code) => {
      const { version, terms } = ok(await api.get("manager-admin", `/funds/${code}`)).terms;
      const draft = {
        id: randomUUID(),
        baseVersion: version,
        grounds: "统一修订",
        terms: { ...terms, records: { years: 31 } },
      };
      return {
        code,
        ...(await api.signed(
          "manager-admin",
          "terms.propose",
          termsChangeOf(draft, world.runtime.installationId, code),
          draft,
        )),
      };
    }),
  );
  const send = async () =>
    states(ok(await api.post("manager-admin", "/terms-changes/batch", { items }, { "idempotency-key": "once" })));
  for (let sent = 0; sent < 2; sent++) expect(await send()).toEqual(["held", "held", "TERMS_CHANGE_AWAITING"]);
  expect(await told("manager-admin2", "outgoing")).toHaveLength(1);
  await api.confirm(
    "manager-admin2",
    (await api.pendingFor("manager-admin2")).filter(({ kind }) => kind === "outgoing"),
  );
  expect(await told(HERE, "terms")).toHaveLength(2);
  expect(await confirmAll(HERE)).toEqual(["confirmed", "confirmed", "confirmed"]);
  expect(ok(await api.get("clerk", "/funds/DEMO02")).terms).toMatchObject({
    version: 2,
    terms: { records: { years: 31 } },
  });
  expect(await checkIntegrity()).toEqual([]);
});
