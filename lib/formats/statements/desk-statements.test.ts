import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import * as XLSX from "@e965/xlsx";
import type { KnownAccount } from "@/lib/domain/cash/statements/place-statement";
import { camt } from "@/tests/cash/statements/camt";
import { readDeskStatements } from "./read-desk-statements";

const account = (id: string, number: string, currency: KnownAccount["currency"] = "CNY"): KnownAccount => ({
  ...{ id, fundCode: id, number, currency },
  ...{ isClosed: false, closings: {} },
});
const [A, B, YEN, BOTH] = ["1100600100000000101", "1100600100000000201", "1100600100000000301", "8800123456"];
const accounts = [
  account("A", A),
  account("B", B),
  account("Y", YEN, "JPY"),
  account("C", BOTH),
  account("U", BOTH, "USD"),
];

const bytes = (...lines: string[]) => new TextEncoder().encode(lines.join("\n"));
const HEAD = "日期,借方发生额,贷方发生额,余额";
const file = (number: string, ...rows: string[]) => bytes(`账号：${number}`, HEAD, ...rows);

/** Each account as "id amounts… =closings…", with a star if its file is kept; then each error. */
async function read(content: Uint8Array, filename = "s.csv", directions?: string) {
  const { placed, errors } = await readDeskStatements(content, { filename, accounts, directions });
  return [
    ...placed.map(({ accountId, statement: { entries, closings }, original }) =>
      [
        accountId + (original ? "*" : ""),
        ...entries.map(({ amount }) => amount),
        ...Object.entries(closings).map(([date, closing]) => `${date.slice(8)}=${closing}`),
      ].join(" "),
    ),
    ...errors.map(({ file: name, line, code }) => `${name}:${line} ${code}`),
  ];
}

describe("one table of many accounts", () => {
  it("gives each row to its account, in that account's currency, and leaves out only an account with a fault", async () => {
    const table = bytes(
      `本方账号,${HEAD},摘要`,
      `${A},2026-03-02,1.00,,9.00,`,
      `${YEN},2026-03-02,,500,700,`,
      `${B},2026-03-02,x,,5.00,`,
      `${A},2026-03-02,2.00,,7.00,`,
      `${B},2026-03-02,1.00,,4.00,`,
      "99999999,2026-03-02,1.00,,4.00,",
      `${BOTH},2026-03-02,1.00,,4.00,`,
    );
    expect(await read(table)).toEqual([
      "A -100 -200 02=700",
      "Y 500 02=700",
      "s.csv (B):4 AMOUNT_MALFORMED",
      "s.csv:7 STATEMENT_ACCOUNT_UNKNOWN",
      "s.csv:8 STATEMENT_ACCOUNT_AMBIGUOUS",
    ]);
  });

  it("parts one number's currencies, and takes one account's minus as the bank's way for all", async () => {
    const rows = [`${BOTH},美元,2026-03-02,-1.00`, `${BOTH},人民币,2026-03-02,3.00`, `${A},CNY,2026-03-02,2.00`];
    expect(await read(bytes("账号,币种,日期,金额", ...rows))).toEqual(["U -100", "C 300", "A 200"]);
  });

  it("is refused whole for a row without an account, or a total that its rows miss", async () => {
    const rows = [`本方账号,${HEAD}`, `${A},2026-03-02,1.00,,9.00`, `${B},2026-03-02,2.00,,5.00`];
    expect(await read(bytes(...rows, ",2026-03-02,1.00,,4.00"))).toEqual(["s.csv:4 STATEMENT_ROW_WITHOUT_ACCOUNT"]);
    const rounded = bytes(...rows.slice(0, 2), "1.1006E+18,2026-03-02,1.00,,8.00");
    expect(await read(rounded)).toEqual(["s.csv:3 STATEMENT_ROW_WITHOUT_ACCOUNT"]);
    expect(await read(bytes(...rows, "合计,,4.00,,"))).toEqual(["s.csv:4 TOTAL_WRONG"]);
    expect(await read(bytes("总笔数：3", ...rows))).toEqual(["s.csv:1 TOTAL_COUNT_WRONG"]);
    expect(await read(bytes("总笔数：2", ...rows, "合计,,3.00,,"))).toEqual(["A -100 02=900", "B -200 02=500"]);
  });

  it("may be blocks, each under its own number", async () => {
    const block = (number: string, row: string) => [`户名：示例基金 账号：${number}`, HEAD, row];
    const table = bytes(...block(A, "2026-03-02,1.00,,9.00"), ...block(B, "2026-03-02,,2.00,11.00"));
    expect(await read(table)).toEqual(["A -100 02=900", "B 200 02=1100"]);
  });
});

it("closes an account without movements by a row, a list of balances, or the head of an empty statement", async () => {
  const rows = [`${A},2026-03-02,,,9.00,无发生额`, `${B},2026-03-02,0.00,0.00,5.00,`];
  expect(await read(bytes(`账号,${HEAD},摘要`, ...rows))).toEqual(["A 02=900", "B 02=500"]);
  expect(await read(bytes("账号,日期,余额", `${A},2026-03-02,9.00`, `${B},2026-03-02,5.00`))).toEqual([
    "A 02=900",
    "B 02=500",
  ]);
  const empty = (dates: string) => bytes(`账号：${A}`, dates, "期末余额：9.00", HEAD);
  expect(await read(empty("起止日期：2026-03-01 至 2026年3月2日 打印时间：2026-03-03"))).toEqual(["A* 02=900"]);
  expect(await read(empty("打印时间：2026-03-03"))).toEqual(["s.csv:4 STATEMENT_BALANCE_UNCLEAR"]);
});

it("reads each sheet of a workbook, and each statement of a camt.053, and keeps neither file", async () => {
  const book = XLSX.utils.book_new();
  const sheet = (...rows: string[]) => XLSX.utils.aoa_to_sheet(rows.map((row) => row.split(",")));
  XLSX.utils.book_append_sheet(book, sheet(`账号：${A}`, HEAD, "2026-03-02,1.00,,9.00"), "甲");
  XLSX.utils.book_append_sheet(book, sheet(HEAD, "2026-03-02,2.00,,5.00"), B);
  XLSX.utils.book_append_sheet(book, sheet(HEAD, "2026-03-02,2.00,,5.00"), "丙");
  expect(await read(XLSX.write(book, { type: "buffer", bookType: "xlsx" }), "s.xlsx")).toEqual([
    ...["A -100 02=900", "B -200 02=500"],
    "s.xlsx › 丙:1 STATEMENT_WITHOUT_ACCOUNT",
  ]);
  const message = camt(
    { account: A, opening: "10.00", closing: "9.00", entries: [{ amount: "-1.00" }] },
    { account: B, opening: "5.00", closing: "5.00", entries: [] },
  );
  expect(await read(bytes(message), "s.xml")).toEqual(["A -100 03=900", "B 03=500"]);
});

it("joins an account's files in a zip and a zip within it, and never picks between two accounts behind stars", async () => {
  const zip = zipSync({
    "1.csv": file(A, "2026-03-01,1.00,,9.00"),
    "2.zip": zipSync({ "2.csv": file(A, "2026-03-01,1.00,,9.00", "2026-03-02,2.00,,7.00") }),
    "3.csv": file("1100****0201", "2026-03-02,1.00,,4.00"),
    "4.csv": file("1100****01", "2026-03-02,1.00,,4.00"),
    "5.pdf": bytes("%PDF-1.7"),
  });
  expect(await read(zip, "s.zip")).toEqual([
    ...["A* -100 -200 01=900 02=700", "B* -100 02=400"],
    "4.csv:2 STATEMENT_ACCOUNT_AMBIGUOUS",
  ]);
});

it("asks which way money went, and gives each answer to its own account", async () => {
  const table = bytes("账号,日期,金额", `${A},2026-03-02,1.00`, `${B},2026-03-02,2.00`);
  expect(await read(table, "s.csv", "-C")).toEqual(["B 200", "s.csv (A):2 DIRECTION_UNKNOWN"]);
  expect(await read(table, "s.csv", "DC")).toEqual(["A -100", "B 200"]);
});
