import fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { yuan } from "@/lib/domain/platform/money/money";
import { MAX_FILE_TABLES } from "@/lib/domain/supervision/holdings/entry";
import { readValuationFile, type TableInFile } from "./read-valuation-file";
import { type Cells, csvOf, LAYOUTS, MARKETS, type Position, SMALL, tableOf, workbookOf } from "./tables.fixture";

const readBytes = async (bytes: Uint8Array, name = "a.csv") => (await readValuationFile(bytes, name)).tables[0]!;
const faults = ({ errors }: TableInFile) => errors.map(({ line, code }) => `${line} ${code}`);
const brief = ({ holdings }: TableInFile) =>
  holdings.map((one) =>
    [[one.code, one.exchange].filter(Boolean).join("."), one.class, one.quantity, one.value].join(" "),
  );

/** Rows of code, name, quantity, value and 停牌信息, from line 3 on. */
const read = (rows: string, [total, owed]: [number, number], more = "") =>
  readBytes(
    Buffer.from(
      `估值日期：2026-03-02\n科目代码,科目名称,数量,市值,停牌信息\n${rows.trim().replace(/^ +/gm, "")}\n` +
        `资产合计,,,${total}\n负债合计,,,${owed}\n资产净值,,,${total - owed}\n${more}`,
    ),
  );

describe("any portfolio", () => {
  const fen = fc.bigInt(1n, 10n ** 12n);
  const position: fc.Arbitrary<Position> = fc.record({
    market: fc.constantFrom(...(Object.keys(MARKETS) as Position["market"][])),
    // Few digits, so that one code is often the start or the end of another.
    code: fc.stringMatching(/^[01]{6,9}$/),
    quantity: fc.integer({ min: 1, max: 10 ** 9 }),
    value: fen,
    gain: fc.bigInt(-(10n ** 9n), 10n ** 9n),
  });
  const positions = fc.uniqueArray(position, {
    selector: ({ market, code }) => MARKETS[market].exchange + code,
    maxLength: 12,
  });
  const portfolio = fc.record({ cash: fen, fee: fc.constant(1n), positions });

  test.each(LAYOUTS)("is read back from the %s layout, in any kind of file", async (layout) => {
    const property = fc.asyncProperty(portfolio, fc.constantFrom("csv", "xls", "xlsx"), async (held, format) => {
      const cells = tableOf(held, layout);
      const table = await readBytes(format === "csv" ? csvOf(cells) : workbookOf({ 估值表: cells }, format));
      const written = held.positions.map(
        ({ market, code, quantity, value }) =>
          `${code}.${MARKETS[market].exchange} ${MARKETS[market].class} ${quantity} ${yuan(value)}`,
      );
      expect(table).toMatchObject({ errors: [], date: "2026-03-02", liabilities: "0.01", units: "1000000.00" });
      expect(brief(table).sort()).toEqual([`100201 cash  ${yuan(held.cash)}`, ...written].sort());
    });
    await fc.assert(property, { seed: 18, numRuns: 25 });
  });

  test("is refused if a fen is added to any account or total", async () => {
    const cells = tableOf(SMALL);
    for (const [at, row] of cells.entries()) {
      if (typeof row[4] !== "number" || row[0] === "实收资本") continue;
      const changed = cells.with(at, row.with(4, Number((row[4] + 0.01).toFixed(2))));
      const { errors, holdings } = await readBytes(csvOf(changed));
      expect([row[0], errors.length > 0, holdings]).toEqual([row[0], true, []]);
    }
  });
});

describe("a table that does not add up", () => {
  const cells = tableOf(SMALL);
  const lineOf = (code: string) => cells.findIndex((row) => row[0] === code) + 1;
  const without = (...codes: string[]) =>
    readBytes(csvOf(cells.map((row) => (codes.includes(String(row[0])) ? [""] : row))));

  test("names the account that lacks a row", async () => {
    const table = await read("1102,股票投资,,30\n11020101,成本,,30\n11020101600001,甲,1,10", [30, 0]);
    expect(table.errors).toMatchObject([{ line: 4, column: "市值", params: { stated: "30.00", sum: "10.00" } }]);
  });

  test.each([
    [["2206"], `${lineOf("基金资产净值:")} ACCOUNTS_DIFFER`],
    [["11020101600001"], `${lineOf("11020101")} ACCOUNT_WITHOUT_SECURITIES`],
    [["基金资产净值:"], `${cells.length - 1} TOTAL_ROW_MISSING`],
    [["估值日期：20260302"], "3 DATE_MISSING"],
  ])("without %s is refused at line %s", async (codes, fault) => {
    expect(faults(await without(...codes))).toEqual([fault]);
  });

  test.each([
    ["1002,银行存款,,#REF!", "3 AMOUNT_MALFORMED"],
    ["1002,银行存款,,10\n1002,银行存款,,10", "4 ACCOUNT_REPEATED"],
    ["1.10201E+13,甲,1,10", "3 ACCOUNT_CODE_ROUNDED"],
    ["1102.01.01.600001 SH 见附注,甲,1,10", "3 ACCOUNT_CODE_MALFORMED"],
    ["11020101600001,甲,一百,10", "3 NOT_A_QUANTITY"],
  ])("%s is refused for its own fault alone", async (rows, fault) => {
    expect(faults(await read(rows, [10, 0]))).toEqual([fault]);
  });
});

describe("accounts", () => {
  test("money is cash, deposits and reserves, and debts have no sign", async () => {
    const table = await read(
      `1002,银行存款,,61
       100201,活期存款,,10
       100203,定期存款,,51
       10020301,定期存款_示例银行上海分行,,50
       10020302,应计利息,,1
       1021,结算备付金,,5
       102101,上海,,2
       102102,深圳,,3
       1202,买入返售金融资产,,20
       120201,银行间质押式,,20
       1204,应收利息,,2
       1901,待摊费用,,4
       2202,卖出回购金融资产款,,30
       2206,应付管理人报酬,,1
       2101,交易性金融负债,,2
       3003,证券清算款,,-6`,
      [92, 39],
    );
    expect(table.errors).toEqual([]);
    expect(table.holdings.map(({ code, class: kind, value, facts }) => [code, kind, value, facts])).toEqual([
      ["100201", "cash", "10.00", undefined],
      ["10020301", "deposit", "50.00", { bank: "示例银行" }],
      ["1021", "other", "5.00", { assetType: "reserve" }],
      ["120201", "reverse-repo", "20.00", { market: "domestic", venue: "interbank", pledged: true }],
      ["1204", "other", "3.00", { assetType: "receivable" }],
      ["1901", "other", "4.00", undefined],
      ["2202", "repo", "30.00", undefined],
      ["2101", "other", "-2.00", undefined],
    ]);
    expect(table.notes).toMatchObject([{ code: "ACCOUNTS_UNCLASSIFIED", params: { lines: "14, 17" } }]);
  });

  test("a stock has its market, its suspension and its lock-up", async () => {
    const table = await read(
      `1102,股票投资,,100
       110201,上交所A股,,30
       11020101600001,甲,1,10,【停牌】
       11020101600002,乙,2,20,【正常交易】
       110205,上交所非公开发行,,30
       11020501600002,乙,3,30
       110281,沪港通,,15
       11028101H00700,丙,4,15
       1102.65.01.00700 HG,丙,5,25`,
      [100, 0],
    );
    expect(brief(table)).toEqual([
      "600001.SH stock 1 10.00",
      "600002.SH stock 2 20.00",
      "600002.SH stock 3 30.00",
      "00700.HK stock 9 40.00",
    ]);
    expect(table.holdings.map(({ facts }) => [facts?.market, facts?.suspended, facts?.lockedUp])).toEqual([
      ["domestic", true, undefined],
      ["domestic", false, undefined],
      ["domestic", false, true],
      ["hk-connect", false, undefined],
    ]);
  });

  test.each([
    [102, ["019001.SH bond 1 100.00", "1204 other  2.00"]],
    [100, ["019001.SH bond 1 100.00"]],
  ])("a bond's accrued interest is a receivable if its account of %d counts it", async (total, lines) => {
    const table = await read(
      `1103.11,上交所国债,,${total}
       1103.11.01.019001 SH,国债01,1,100
       1103.11.03.019001 SH,国债01,,2
       1103.11.99.019001 SH,国债01,,7`,
      [total, 0],
    );
    expect(brief(table)).toEqual(lines);
    expect(table.holdings[0]?.facts).toMatchObject({ bondType: "treasury" });
  });

  test("a future has its contract value and its side, and its offset is no holding", async () => {
    const table = await read(
      `1002,银行存款,,100
       3003,证券清算款,,-3
       3102,衍生工具,,3
       3102.01,中金所_卖方_股指期货,,-5
       3102.01.01,初始合约价值,,-905
       3102.01.01.IC2606 CFX,中证500,2,-905
       3102.01.02,冲销初始合约价值,,900
       3102.01.02.IC2606 CFX,中证500,2,900
       3102.05,买方,,8
       31020501T2606CFX,十年国债,1,408
       31020502T2606CFX,十年国债,,-400`,
      [100, 0],
    );
    expect(brief(table)).toEqual(["1002 cash  100.00", "IC2606.CFX future 2 905.00", "T2606.CFX future 1 408.00"]);
    expect(table.holdings.slice(1).map(({ facts }) => `${facts?.side} ${facts?.underlying}`)).toEqual([
      "short index",
      "long treasury",
    ]);
  });

  test("a code may end in its market without a space, and an option's hyphens are its own", async () => {
    const table = await read(
      "11050301000001OTC,甲,1,10\n3102.07,股指期权,,-4\n3102.07.01.IO2606-C-3900 CFX,购,2,-4",
      [10, 4],
    );
    expect(brief(table)).toEqual(["000001.OTC fund 1 10.00", "IO2606-C-3900.CFX option 2 4.00"]);
  });
});

test("a money fund is read at cost, with each bond's code from the rows below it", async () => {
  const cells: Cells = [
    ["示例货币估值表"],
    ["估值日期：2026年03月02日"],
    ["科目代码", "科目名称", "数    量", "成    本", "市    值", "市值占", "停牌信息"],
    ["", "", "", "", "", "净值%", ""],
    ["1103", "债券投资", 0, 298, 299, 1, " "],
    ["110354", "同业存单", 0, 298, 299, 1, " "],
    ["", "26示例银行CD001", 2, 199, 199.5, 0.6, " "],
    ["11035401BG80BI", "面额", 2, 200, 0, 0, " "],
    ["11035402BG80BI", "溢折价", 0, -1, 0, 0, " "],
    [0, "26示例银行CD002", 1, 99, 99.5, 0.4, " "],
    ["11035401112600002", "面额", 0, 100, 0, 0, " "],
    ["11035402112600002", "溢折价", 0, -1, 0, 0, " "],
    ["资产类合计：", "", 0, 298, 299],
    ["负债类合计：", "", 0, 0, 0],
    ["资产资产净值：", "", 0, 298, 299],
    ["实收基金", "", 298, 298, 298],
    ["——实收基金其中基金000901", "", 98, 98, 98],
    ["基金单位净值：", "", 0, 1, 0],
  ];
  const { tables, notes } = await readValuationFile(workbookOf({ 说明: [["无"]], 估值: cells, 空: [] }), "货币.xls");
  expect(tables).toMatchObject([
    { errors: [], netAssets: "298.00", unitValue: "1.0000", classes: [{ code: "000901", units: "98.00" }] },
  ]);
  expect(brief(tables[0]!)).toEqual(["BG80BI ncd 2 199.00", "112600002 ncd 1 99.00"]);
  expect(tables[0]?.holdings[0]?.name).toBe("26示例银行CD001");
  expect([...notes, ...tables[0]!.notes].map(({ code }) => code)).toEqual(["NOT_VALUATION_TABLES", "READ_AT_COST"]);
});

describe("the footer", () => {
  const footer = (rows: string) => read("100201,活期存款,,100", [100, 0], rows);

  test("gives each share class, however it is labelled", async () => {
    const table = await footer(
      "基金资产净值:000901示例FOFA,,,60\n－－资产净值其中[000902][示例C类],,,40\n实收资本:000901,,50\nC类实收资本,,39\n资产净值增长率,,,5",
    );
    expect(table.classes).toMatchObject([
      { code: "000901", letter: "A", netAssets: "60.00", units: "50.00" },
      { code: "000902", letter: "C", netAssets: "40.00", units: "39.00" },
    ]);
  });

  test("keeps the holdings, and says so, when classes or the unit value do not agree", async () => {
    const table = await footer("基金资产净值:示例A,,,60\n实收资本,,80\n昨日单位净值,1.25\n今日单位净值,1.3000");
    expect(table).toMatchObject({ errors: [], holdings: [{ value: "100.00" }] });
    expect(table.classes).toEqual([{ label: "示例A", letter: "A" }]);
    expect(table.notes.map(({ code }) => code)).toEqual(["SHARE_CLASSES_DIFFER", "UNIT_VALUE_DIFFERS"]);
  });
});

describe("many tables", () => {
  const table = tableOf(SMALL);

  test("in a zip are each read or refused by themselves", async () => {
    const zip = zipSync({
      "1.xlsx": workbookOf({ 甲: table, 乙: tableOf(SMALL, "dotted") }),
      "2.csv": csvOf(table.slice(0, -1)),
      "3.xlsx": workbookOf({ 甲: table }).subarray(0, 200),
      "4.csv": Buffer.from("日期,金额\n2026-03-02,1"),
    });
    const { tables } = await readValuationFile(zip, "all.zip");
    expect(tables.map(({ fileName, sheet, errors }) => [fileName, sheet, errors[0]?.code].join(" ").trim())).toEqual([
      ...["1.xlsx 甲", "1.xlsx 乙", "2.csv  TOTAL_ROW_MISSING", "3.xlsx  TABLE_DAMAGED", "4.csv  NO_VALUATION_TABLE"],
    ]);
  });

  test("are refused past the limit", async () => {
    const files = Array.from({ length: MAX_FILE_TABLES + 1 }, (_, at) => [`${at}.csv`, Buffer.from("a")]);
    await expect(readValuationFile(zipSync(Object.fromEntries(files)), "")).rejects.toThrow("ZIP_TOO_HEAVY");
  });
});
