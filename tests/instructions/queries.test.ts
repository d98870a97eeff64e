import { beforeAll, describe, expect, test } from "vitest";
import { ORDERS } from "@/lib/domain/instructions/list-row";
import timing from "../cases/timing.json";
import { apiClient, type Json, ok, outcome, PAYEE } from "../support/api";
import { useDatabase } from "../support/database";
import { reach } from "./moves";

const world = useDatabase();
const api = apiClient(world);

describe("the list", () => {
  beforeAll(async () => {
    await reach(api, "DRAFT", { number: "A", amount: "10", purpose: "费率 5% 部分" });
    await reach(api, "PENDING_CHECK", { number: "B", amount: "20", type: "EXPENSE" });
    await reach(api, "PROCESSING", { number: "C", amount: "30", fundCode: "DEMO02" });
    await reach(api, "RECEIVED", { number: "D", amount: "40", payDate: "2026-03-05" });
    await reach(api, "EXECUTED", {
      number: "E",
      amount: "5000",
      payee: { ...PAYEE, name: "示例期货 （上海）", account: "62220001" },
    });
  });

  test.each([
    ["maker", "", "ABCDE"],
    ["clerk", "", "CDE"],
    ["outsider", "fund=DEMO01", ""],
    ["maker", "fund=DEMO02", "C"],
    ["maker", "status=open,DRAFT", "ACD"],
    ["maker", "type=EXPENSE", "B"],
    ["maker", "from=2026-03-04", "D"],
    ["maker", "to=2026-03-04", "ABCE"],
    ["maker", "min=20&max=40", "BCD"],
    ["maker", "min=1,000", "E"],
    ["maker", "q=%25", "A"],
    ["maker", "q=期货", "E"],
    ["maker", "q=例期货", "E"],
    ["maker", "q=率+5%25+部", "A"],
    ["maker", "q=2220", "E"],
    ["maker", "q=期货(上海)", "E"],
    ["maker", "payee=(上海)", "E"],
    ["maker", "payee=部分", ""],
    ["maker", "q=5,000.00", "E"],
    ["maker", "q=￥５０００", "E"],
    ["maker", "q=500.00", ""],
    ["maker", "q=成长精选", "C"],
    ["maker", "q=示例成长精选混合型证券投资基金", "C"],
    ["maker", "q=demo02", "C"],
    ["maker", "q=投资基金", ""],
    ["outsider", "q=成长精选", ""],
    ["outsider", "q=5000", ""],
    ["maker", "fund=DEMO02,DEMO01,NONE", "ABCDE"],
    ["maker", "q=查无此项", ""],
    ["outsider", "q=期货", ""],
    ["maker", "payee=6222+0001", "E"],
    ["auditor", "person=approver", "E"],
    ["checker", "needs=me", "B"],
    ["clerk", "claimed=nobody", "D"],
  ])("%s asking ?%s finds %j", async (username, query, numbers) => {
    const { items } = ok(await api.get(username, `/instructions?${query}`));
    expect(items.map(({ number }: Json) => number).sort()).toEqual([...numbers]);
  });

  test.each(Object.keys(ORDERS))("pages by %s without a gap or a repeat, though rows tie", async (order) => {
    const paged = [];
    for (let cursor = ""; cursor !== null;) {
      const page = ok(await api.get("maker", `/instructions?order=${order}&limit=2&cursor=${cursor}`));
      paged.push(...page.items);
      cursor = page.nextCursor;
    }
    expect(paged).toEqual(ok(await api.get("maker", `/instructions?order=${order}`)).items);
  });

  test("sorts by amount and by number", async () => {
    for (const [order, numbers] of Object.entries({ largest: "EDCBA", smallest: "ABCDE", "number-desc": "EDCBA" })) {
      const { items } = ok(await api.get("maker", `/instructions?order=${order}`));
      expect(items.map(({ number }: Json) => number)).toEqual([...numbers]);
    }
  });

  test("totals all pages of what the asker may see", async () => {
    const totalsOf = async (username: string, query = "") =>
      ok(await api.get(username, `/instructions?limit=1&${query}`)).totals;
    expect(await totalsOf("maker")).toEqual([{ currency: "CNY", count: 5, amount: "5100.00" }]);
    expect(await totalsOf("clerk")).toEqual([{ currency: "CNY", count: 3, amount: "5070.00" }]);
    expect([await totalsOf("outsider"), await totalsOf("maker", "totals=false")]).toEqual([[], undefined]);
    expect(ok(await api.get("maker", "/instructions/totals?most=5")).totals).toMatchObject([{ flow: "pay", count: 5 }]);
    expect(ok(await api.get("maker", "/instructions/totals?most=4")).totals).toBeNull();
  });

  const cutShort = Buffer.from("2026-03-03 00000000-0000-4000-8000-000000000000").toString("base64url");
  test.each([
    "status=PAID",
    "from=tomorrow",
    "min=x",
    "limit=0",
    "cursor=x",
    `cursor=${cutShort}&order=due`,
    `cursor=${cutShort}&order=largest`,
    "account=1",
  ])("refuses ?%s", async (query) => {
    const { body } = await api.get("maker", `/instructions?${query}`);
    expect(body).toMatchObject({ code: "INVALID", fields: [{ field: query.split("=")[0] }] });
  });
});

test("a deadline comes from a fund's terms or from given ones, for past dates too", async () => {
  const funds: Record<string, string> = {
    "abc-fof": "DEMO01",
    "icbc-hybrid": "DEMO02",
    "cmb-fof": "DEMO03",
    "boc-hybrid": "DEMO04",
    "cmb-qdii": "DEMO05",
  };
  const presets: Record<string, object> = timing.presets;
  const cases = timing.cases.filter(({ deadline }) => deadline);
  expect(cases.length).toBeGreaterThan(10);
  for (const { preset, type, payDate, arriveBy, deadline } of cases) {
    for (const terms of [{ fundCode: funds[preset] }, { timing: presets[preset] }]) {
      expect(ok(await api.post("maker", "/deadlines", { ...terms, type, payDate, arriveBy })).deadline).toBe(deadline);
    }
  }
});

test("a deadline missed over lunch shows as past, though no working minute has gone by", async () => {
  const { number } = await api.draft({ fundCode: "DEMO02", arriveBy: "14:00" });
  world.clock.set("2026-03-03T12:10:00+08:00");
  expect(number).toMatch(/^DEMO02-260303-\d{4}$/);
  expect(ok(await api.get("maker", `/instructions?q=${number}`)).items).toMatchObject([{ minutesLeft: -1 }]);
});

test("the demo's clock goes forward and never back", async () => {
  await world.db.installation.updateMany({ data: { clockOffsetMs: world.clock.now().getTime() - Date.now() } });
  ok(await api.post("auditor", "/demo/clock", { now: "2026-03-10T09:00:00+08:00" }));
  expect(outcome(await api.post("maker", "/instructions", api.input({ payDate: "2026-03-09" })))).toBe(
    "422 PAY_DATE_PASSED",
  );
  expect(outcome(await api.post("auditor", "/demo/clock", { now: "2026-03-09T09:00:00+08:00" }))).toBe(
    "422 CLOCK_CANNOT_GO_BACK",
  );
});
