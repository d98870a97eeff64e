import { expect, test } from "vitest";
import { entryOf } from "@/lib/domain/supervision/holdings/table-entry";
import { TRADE_FIELDS } from "@/lib/domain/supervision/holdings/trade-words";
import { csvOf, type Portfolio, SMALL, tableOf, workbookOf } from "@/lib/formats/valuation-tables/tables.fixture";
import { translate } from "@/lib/i18n/translate";
import { LOCALES } from "@/lib/i18n/types";
import { apiClient, type Json, ok, outcome } from "../support/api";
import { useDatabase } from "../support/database";

const world = useDatabase();
const api = apiClient(world);

const preview = async (kind: string, file: Buffer | string, username = "clerk") =>
  ok(await api.post(username, `/imports/preview?kind=${kind}&filename=a.csv`, file));
const previewOf = (changes: Partial<Portfolio>, username?: string) =>
  preview("valuation-table", csvOf(tableOf({ ...SMALL, title: "DEMO02", ...changes })), username);

async function importTable(username: string, changes: Partial<Portfolio>, reason?: string) {
  const { item } = entryOf(await previewOf(changes, username), {
    code: "DEMO02",
    shareClasses: [null],
    exclusions: [],
  });
  return api.post(username, "/holdings", { items: [item], reason });
}

const dayOf = (username: string, date: string, query = "") =>
  api.get(username, `/funds/DEMO02/holdings/${date}${query}`);
const fields = (answer: Json) => answer.body.fields.map(({ field, code }: Json) => `${field} ${code}`);

test("a workbook's sheets are matched to their funds, and each has its own faults", async () => {
  const sheets = {
    一: tableOf({ ...SMALL, title: "DEMO02" }),
    二: tableOf(SMALL).slice(0, -1),
    DEMO01: tableOf({ ...SMALL, date: "2026-03-01" }),
  };
  const answer = await preview("valuation-table", workbookOf(sheets));
  expect(answer).toMatchObject({
    date: "2026-03-02",
    totalAssets: "1201000.00",
    netAssets: "1200000.00",
    units: "1000000.00",
  });
  expect(answer.tables).toMatchObject([{ fundCode: "DEMO02", version: 1 }, { fundCode: null }, { matchedBy: "sheet" }]);
  expect(answer.errors).toMatchObject([
    { table: 1, code: "TOTAL_ROW_MISSING", message: expect.stringContaining("资产净值") },
  ]);
  expect(answer.notes).toMatchObject([{ table: 2, code: "NOT_A_VALUATION_DAY" }]);
});

test("one table feeds the check of net assets, changes nothing twice, and is corrected by a version", async () => {
  const date = "2026-02-26";
  expect(ok(await importTable("maker", { date }))).toMatchObject({
    items: [{ version: 1, changed: true }],
    valuations: { awaiting: 1 },
  });
  expect(await previewOf({ date }, "maker")).toMatchObject({ version: 1, changed: false });
  expect(ok(await importTable("maker", { date }))).toMatchObject({
    items: [{ version: 1, changed: false }],
    valuations: { unchanged: 1 },
  });
  expect(ok(await importTable("clerk", { date })).valuations.confirmed).toBe(1);

  expect(fields(await importTable("clerk", { date, cash: 1n }))).toEqual(["reason VALUATION_NEEDS_REASON"]);
  expect(ok(await importTable("clerk", { date, cash: 1n }, "漏记")).valuations.differs).toBe(1);
  expect(ok(await dayOf("clerk", date))).toMatchObject({
    table: { version: 2, netAssets: "1000000.01" },
    tableVersions: [{ reason: "漏记", fileName: "a.csv" }, { reason: null }],
  });
  expect(ok(await dayOf("clerk", date, "?version=1")).table.netAssets).toBe("1200000.00");
  const entries = await world.db.logEntry.findMany({
    where: { subjectId: `holdings:${date}` },
    orderBy: { subjectSeq: "asc" },
  });
  expect(entries.map(({ audience }) => audience)).toEqual(["manager", "custodian", "custodian"]);
});

test("a side learns only that the other has brought its table", async () => {
  const date = "2026-02-25";
  ok(await importTable("maker", { date }));
  const list = ok(await api.get("clerk", `/holdings?date=${date}&fund=DEMO02&lacking=table`));
  expect(list.items).toMatchObject([{ manager: { hasTable: true, table: null }, custodian: { hasTable: false } }]);
  expect(ok(await api.get("maker", `/holdings?date=${date}&fund=DEMO02&lacking=table`)).items).toEqual([]);
  expect(ok(await dayOf("clerk", date))).toMatchObject({ table: null, tableVersions: [] });
  expect(outcome(await dayOf("clerk", date, "?side=manager"))).toBe("404 NOT_FOUND");
});

test("a table has its day judged, and the next that rests on its net assets", async () => {
  ok(await importTable("clerk", { date: "2026-02-12" }));
  await world.db.limitRunDue.deleteMany();
  ok(await importTable("clerk", { date: "2026-02-10" }));
  const due = await world.db.limitRunDue.findMany({ orderBy: { date: "asc" } });
  expect(due.map(({ side, date }) => `${side} ${date}`)).toEqual(["custodian 2026-02-10", "custodian 2026-02-12"]);
});

test.each([
  [{ date: "2026-03-20" }, "items.0.date VALUATION_IN_FUTURE"],
  [{ date: "2026-03-01" }, "items.0.date NOT_A_VALUATION_DAY"],
  [{ fundCode: "NONE" }, "items.0.fundCode VALUATION_FUND_UNKNOWN"],
  [{ holdings: [{ code: "600001", class: "stock", value: "8.90" }] }, "items.0.holdings HOLDINGS_FALL_SHORT"],
  [{ netAssets: "8" }, "items.0.netAssets NET_ASSETS_DIFFER"],
  [{ shareClasses: [{ netAssets: "8", units: "8" }] }, "items.0.shareClasses SHARE_CLASSES_DIFFER"],
  [
    { shareClasses: [{ shareClass: "Z", netAssets: "9", units: "9" }] },
    "items.0.shareClasses.0.shareClass VALUATION_CLASS_WRONG",
  ],
])("a table with %j is refused", async (changes, problem) => {
  const item = {
    fundCode: "DEMO02",
    date: "2026-02-09",
    totalAssets: "10",
    liabilities: "1",
    netAssets: "9",
    holdings: [{ code: "1002", class: "cash", value: "10" }],
  };
  expect(fields(await api.post("clerk", "/holdings", { items: [{ ...item, ...changes }] }))).toEqual([problem]);
});

const HEADING = "基金代码,成交日期,证券代码,交易市场,证券类别,买卖方向,成交数量,成交金额,成交编号,交易对手,结算方式\n";

test("trades of many funds come in one file, and saying that there were none never replaces them", async () => {
  const file = `${HEADING}DEMO02,2026-03-02,1,深交所,股票,买入,"1,000",12000.5,7,,
    DEMO02,2026-03-02,700,港股通,股票,卖出,100,40000,8,,
    DEMO02,2026-03-02,IF2606.CFX,,股指期货,卖出开仓,1,1200000,,,
    DEMO02,2026-03-02,R007,银行间,逆回购,首期,,500000,,示例证券,券款对付
    DEMO01,2026-03-02,,,,无交易,,,,,`;
  const { items, errors } = await preview("trades", file);
  expect(errors).toEqual([]);
  expect(ok(await api.post("clerk", "/trades", { items })).items).toMatchObject([{ version: 1 }, { version: 1 }]);
  expect(ok(await dayOf("clerk", "2026-03-02")).trades.trades).toMatchObject([
    { code: "000001", exchange: "SZ", action: "buy", quantity: "1000", value: "12000.50", reference: "7" },
    { code: "00700", exchange: "HK", facts: { market: "hk-connect" } },
    { code: "IF2606", action: "open", facts: { side: "short", underlying: "index" } },
    { class: "reverse-repo", action: "open", facts: { venue: "interbank", counterparty: "示例证券", method: "DVP" } },
  ]);
  expect((await preview("trades", file)).items).toMatchObject([{ changed: false }, { changed: false, trades: [] }]);

  const sayNone = (username: string) =>
    api.post(username, "/trades/none", { date: "2026-03-02", fundCodes: ["DEMO02"] });
  expect(outcome(await sayNone("clerk"))).toBe("409 FUND_HAS_TRADES");
  ok(await sayNone("maker"));
  expect(ok(await dayOf("maker", "2026-03-02")).trades).toEqual({ version: 1, trades: [] });
});

test("a table of trades is refused by line", async () => {
  const rows = [
    "DEMO02,2026-03-02,600001,,股票,买入,100,1000,1",
    "DEMO02,2026-03-02,600001,,股票,买入,100,1000,1",
    "DEMO02,2026-03-02,700,,股票,买入,100,1000,",
    "DEMO02,2026-03-02,IF2606,,期货,买入,1,1000,",
    "DEMO02,2026-03-02,600001.SH,深交所,股票,卖出,100,1000,",
    "DEMO02,2026-03-02,,,,无交易,,,",
    "DEMO02,2026-03-01,600001,,股票,买入,100,1000,",
  ];
  const { errors } = await preview("trades", HEADING + rows.map((row) => `${row},,`).join("\n"));
  expect(errors.map(({ line, code }: Json) => `${line} ${code}`)).toEqual([
    ...["3 TRADE_REPEATED", "4 TRADE_CODE_SHORT", "5 TRADE_DIRECTION_UNCLEAR", "6 TRADE_MARKETS_DIFFER"],
    ...["7 TRADES_AND_NONE", "8 NOT_A_VALUATION_DAY"],
  ]);
});

test.each(LOCALES)("the template in %s has a column for everything that is read", async (locale) => {
  const heading = TRADE_FIELDS.map((field) => translate(locale, `holdings.columns.${field}`)).join();
  expect((await preview("trades", `${heading}\nDEMO02`)).layout.mapping).toEqual(TRADE_FIELDS);
});
