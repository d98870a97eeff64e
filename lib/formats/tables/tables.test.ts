import { type BookType, utils, write } from "@e965/xlsx";
import fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { formatAmount, toDecimal } from "@/lib/domain/platform/money/money";
import { isRefusal, type Parsed } from "@/lib/domain/platform/refusal";
import { addDays } from "@/lib/domain/platform/time";
import {
  amountIn,
  type Cell,
  codeOf,
  readAccount,
  readCurrency,
  readDate,
  readMonth,
  readText,
  readTime,
  type TableColumn,
} from ".";
import { findHeader } from "./find-header";
import { readSheets } from "./read-sheets";
import { readTable } from "./read-table";

const COLUMNS: TableColumn[] = [
  { key: "date", names: ["支付日期"], looseNames: ["日期"], required: true },
  { key: "amount", names: ["金额", "付款金额"], required: true, amount: "summed" },
  { key: "text", names: ["用途"] },
];
const HEAD = "日期,金额,用途\n";
const SEEDED = { seed: 6, numRuns: 200 };

async function read(file: string | Uint8Array, sheet?: string) {
  const sheets = await readSheets(typeof file === "string" ? Buffer.from(file) : file, COLUMNS);
  const { rows, errors } = await readTable(findHeader(sheets, COLUMNS, sheet), COLUMNS, (row) => [
    row.required("date", readDate),
    row.required("amount", amountIn("CNY")),
    row.optional("text", readText),
  ]);
  return errors.length > 0 ? errors.map(({ line, code }) => `${line} ${code}`) : rows;
}

const said = (parsed: Parsed<unknown>) => (parsed.ok ? String(parsed.value) : parsed.code);
const number = (value: number, date1904 = false): Cell => ({ number: value, dated: false, date1904 });
const amount = (cell: Cell, scale = 0) => said(amountIn("CNY", { allowNegative: true })(cell, { text: "", scale }));

function workbook(sheets: Record<string, unknown[][]>, bookType: BookType = "xlsx", date1904 = false): Buffer {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write({ ...book, Workbook: { WBProps: { date1904 } } }, { type: "buffer", bookType });
}

describe("cells", () => {
  it.each<[Cell, string]>([
    ["￥ １,２３４．５", "123450"],
    ["1 234.50元", "123450"],
    ["(1,234.50)", "-123450"],
    ["12.3万", "12300000"],
    ["1234.5000", "123450"],
    ['="4.35"', "435"],
    [number(0.1 + 0.2), "30"],
    ["1.000", "AMOUNT_DECIMALS"],
    [number(4.355), "AMOUNT_DECIMALS"],
    ["12,34", "AMOUNT_SEPARATORS"],
    ["$4.35", "CELL_OTHER_CURRENCY"],
    ["1.23457E+11", "CELL_DIGITS_LOST"],
    [number(1e14), "CELL_DIGITS_LOST"],
  ])("reads the amount %j as %s", (cell, result) => expect(amount(cell)).toBe(result));

  it("gives any amount back exactly, as text, as a number and in 万元", () => {
    fc.assert(
      fc.property(fc.bigInt(1n, 10n ** 15n - 1n), (minor) => {
        const wan = `${minor / 1_000_000n}.${String(minor % 1_000_000n).padStart(6, "0")}`;
        const forms = [
          amount(`¥${formatAmount(minor, "CNY")}`),
          amount(number(Number(toDecimal(minor, "CNY")))),
          amount(wan, 4),
          amount(number(Number(wan)), 4),
        ];
        expect(forms).toEqual(Array(4).fill(String(minor)));
      }),
      SEEDED,
    );
  });

  it("gives any day back from each spelling, and never picks between day and month", () => {
    fc.assert(
      fc.property(fc.integer({ min: 40_000, max: 60_000 }), (serial) => {
        const date = addDays("1899-12-30", serial);
        const [y, m = 0, d = 0] = date.split("-").map(Number);
        const packed = date.replaceAll("-", "");
        const forms = [
          `${y}/${m}/${d} 0:00`,
          `${y}年${m}月${d}日`,
          `${y}.${m}.${d}`,
          packed,
          number(Number(packed)),
          number(serial),
          number(serial - 1462, true),
        ];
        expect(new Set(forms.map((form) => said(readDate(form))))).toEqual(new Set([date]));
        expect(said(readDate(`${d}/${m}/${y}`))).toBe(d > 12 || d === m ? date : "CELL_DATE_AMBIGUOUS");
      }),
      SEEDED,
    );
  });

  it.each(["3-Mar-26", "March 3, 2026", "2026-03-03 (周二)", "2026-03-02T16:00:00Z"])("reads the day %s", (text) =>
    expect(said(readDate(text))).toBe("2026-03-03"),
  );
  it.each(["3月3日", "46084", "26/3/3", "2026-02-30", "2026-03-031"])("refuses the day %s", (text) =>
    expect(said(readDate(text))).toBe("CELL_NOT_A_DATE"),
  );
  it.each<Cell>([
    "14:30:00",
    "2:30 PM",
    "下午2点半",
    "14时30分",
    "1430",
    "14:30前",
    number(14.5 / 24),
    "2026-03-03 14:30",
  ])("reads the time %j", (cell) => expect(said(readTime(cell, "2026-03-03"))).toBe("14:30"));
  it.each(["14", "14.30", "14:3", "24:00", "14:30:15", "2026-03-04 14:30"])("refuses the time %s", (text) =>
    expect(readTime(text, "2026-03-03").ok).toBe(false),
  );

  it("keeps an account's digits, and refuses one that has been a number", () => {
    for (const form of ["'0200 0045", "\t02000045", '="02000045"', "０２００００４５"])
      expect(said(readAccount(form))).toBe("02000045");
    expect(said(readAccount(number(2000045)))).toBe("CELL_ACCOUNT_AS_NUMBER");
  });

  it("reads codes, months and currencies", () => {
    for (const form of ["1234.0", "1,234"]) expect(said(codeOf(6)(form, { text: "", scale: 0 }))).toBe("001234");
    expect(said(codeOf(6)(number(1), { text: "", scale: 0 }))).toBe("000001");
    expect(["2026年2月", "202602", number(46054)].map((cell) => said(readMonth(cell)))).toEqual(
      Array(3).fill("2026-02"),
    );
    expect(
      ["人民币(CNY)", "rmb", "人民币(USD)"].map((text) => said(readCurrency(text, { text: "", scale: 0 }))),
    ).toEqual(["CNY", "CNY", "NOT_ONE_OF"]);
  });
});

describe("a file", () => {
  const ROW = ["2026-03-03", 123450n, "佣金"];

  it("gives the same rows in any encoding, with any separator and line ending", async () => {
    const text = fc.string({ unit: fc.constantFrom(...'款a ,;"'), maxLength: 5 }).map((inner) => `甲${inner}乙`);
    const rows = fc.array(fc.tuple(fc.constant("2026-03-03"), fc.bigInt(1n, 10n ** 12n), text), {
      minLength: 1,
      maxLength: 5,
    });
    const encode = fc.constantFrom(
      (all: string) => Buffer.from(all),
      (all: string) => Buffer.from(`\ufeff${all}`, "utf16le"),
      (all: string) => Buffer.from(all, "utf16le").swap16(),
    );
    await fc.assert(
      fc.asyncProperty(
        rows,
        fc.constantFrom(",", ";", "\t", "|"),
        fc.constantFrom("\n", "\r\n", "\r"),
        encode,
        async (all, separator, end, bytesOf) => {
          const lines = all.map(([date, minor, words]) => [
            date,
            `"${formatAmount(minor, "CNY")}"`,
            `"${words.replaceAll('"', '""')}"`,
          ]);
          const total = [
            "合 计",
            toDecimal(
              all.reduce((sum, [, minor]) => sum + minor, 0n),
              "CNY",
            ),
          ];
          const table = [["清单, 三月"], [], ["日期", "金额(元)", "用途"], ...lines, total, ["制表人：经办"]];
          expect(await read(bytesOf(table.map((cells) => cells.join(separator)).join(end)))).toEqual(all);
        },
      ),
      SEEDED,
    );
  });

  it.each([
    "sep=^\n日期^金额^用途\n2026-03-03^1,234.50^佣金",
    "单位：万元\n日期,金额,用途\n2026-03-03,0.12345,佣金\n,0.12345,",
    "序号,日期,支付日期,金额,金额（大写）,用途\n1,x,2026-03-03,1234.5,壹,佣金\n2,,,,,\n合计：1234.50元 共1笔",
    "<html><table><tr><td colspan=3>清单</table><table><tr><th>日期<th>金额<th>用途<tr><td>2026-03-03</td><td>&yen;1,234.50&nbsp;</td><td><b>&#20323;</b>金</td></tr></table>",
  ])("reads %j", async (file) => expect(await read(file)).toEqual([ROW]));

  it.each([
    [`${HEAD}2026-03-03,1,234.50,`, "2 ROW_SHIFTED"],
    [`${HEAD}2026-03-03,1,"一\n二"\n\n2026-03-03,x,`, "5 AMOUNT_MALFORMED"],
    [`${HEAD}2026-03-03,1,\n小计,1,\n2026-03-03,2,\n小计,2,\n总计,4,`, "6 TOTAL_WRONG"],
    [`${HEAD}2026-03-03,1,\n合计（2笔）,1,`, "3 TOTAL_COUNT_WRONG"],
    [`${HEAD}2026-03-03,1,\n备注：另付,5,`, "3 CELL_NOT_A_DATE"],
    [`${HEAD}2026-03-03,1,\n2026-03-03`, "3 REQUIRED"],
    ["日期,金额,付款金额\n2026-03-03,1,2", "1 COLUMN_TWICE"],
    ["日期,金额('000)\n2026-03-03,1", "1 COLUMN_UNIT"],
  ])("refuses %j", async (file, error) => expect(await read(file)).toEqual([error]));

  it.each<[BookType, boolean]>([
    ["xlsx", false],
    ["xlsx", true],
    ["xls", true],
    ["xlml", false],
  ])("finds the table on a later sheet of %s (1904: %s)", async (type, date1904) => {
    const table = [
      [],
      ["日期", "金额", "用途"],
      [{ t: "n", v: date1904 ? 44622 : 46084, z: "yyyy-mm-dd" }, 1234.5, "佣金"],
    ];
    expect(await read(workbook({ 说明: [["请看下一页"]], 三月: table }, type, date1904))).toEqual([ROW]);
  });

  it("asks which sheet is meant, and does not lose a row far down", async () => {
    const table = [
      ["日期", "金额", "用途"],
      ["2026-03-03", 1234.5, "佣金"],
    ];
    const file = workbook({
      甲: table,
      乙: Object.assign([...table], { 30_000: ["2026-03-03", { t: "e", v: 0x17 }] }),
    });
    expect(await read(file)).toEqual(["1 SHEET_AMBIGUOUS"]);
    expect(await read(file, "乙")).toEqual(["30001 CELL_FAULT"]);
  });

  it.each<[string, () => string | Uint8Array]>([
    ["TABLE_TOO_MANY_ROWS", () => HEAD + "2026-03-03,1,\n".repeat(10_001)],
    ["TABLE_TOO_HEAVY", () => zipSync({ "a.xml": new Uint8Array(101 * 2 ** 20) }, { level: 1 })],
    ["TABLE_DAMAGED", () => workbook({ 甲: [["日期"]] }).subarray(0, 2000)],
    ["TABLE_DAMAGED", () => "<table><tr><td>日期<td>金额<tr><td>2026-03-03<td>12"],
    ["TABLE_QUOTES", () => `${HEAD}2026-03-03,1,"甲\n2026-03-03,2,乙`],
    ["TABLE_QUOTES", () => `${HEAD}2026-03-03,1,"甲\n2026-03-03,2,乙"`],
    ["TABLE_EMPTY", () => "\n"],
  ])("is refused whole with %s", (code, file) => expect(read(file())).rejects.toMatchObject({ code }));

  it("answers any bytes with rows, errors or a refusal", async () => {
    const scraps = fc.string({ unit: fc.constantFrom(...'\n\t,"=1<>\0', "合计", "2026-03-03", "<table>", "<tr><td>") });
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(
          fc.uint8Array(),
          scraps,
          scraps.map((text) => HEAD + text),
        ),
        (file) => read(file).then(Array.isArray, isRefusal),
      ),
      SEEDED,
    );
  });
});
