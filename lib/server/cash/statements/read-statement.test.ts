import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readStatement } from "./read-statement";

const read = (...lines: string[]) => readStatement({ bytes: Buffer.from(lines.join("\n")) }, "CNY");

describe("reading a statement", () => {
  it("takes a bank's own export", async () => {
    const bytes = readFileSync("tests/cases/imports/statement-two-columns.csv");
    expect(await readStatement({ bytes }, "CNY")).toMatchObject({
      errors: [],
      statement: {
        entries: [
          { date: "2026-03-02", time: "10:15", amount: -123456780n, counterpartyAccount: "0200004509088100123" },
          { date: "2026-03-02", amount: 500000000n, reference: "1002" },
        ],
        closings: { "2026-03-02": 10376543220n },
      },
    });
  });

  it.each([
    ["one signed amount", "日期,金额", "2026-03-02,-5.00", "2026-03-03,7.00"],
    ["a mark", "日期,借贷标志,发生额", "2026-03-02,借,5.00", "2026-03-03,贷,7.00"],
    ["zeros", "日期,借方,贷方", "2026-03-02,5.00,0.00", "2026-03-03,0.00,7.00"],
    ["a minus on its debits", "日期,支出,收入", "2026-03-02,-5.00,", "2026-03-03,,7.00"],
    ["the newest first", "日期,金额,余额", "2026-03-03,7.00,12.00", "2026-03-02,-5.00,5.00"],
    ["an opening row", "日期,摘要,金额,余额", ",期初余额,,10.00\n2026-03-02,费,-5.00,5.00", "2026-03-03,息,7.00,12.00"],
    ["a debit undone", "日期,借方,贷方,余额", "2026-03-02,5.00,,5.00", "2026-03-03,-7.00,,12.00"],
  ])("takes one with %s", async (_, ...lines) => {
    const { statement, errors } = await read(...lines);
    expect(errors).toEqual([]);
    expect(statement.entries.map(({ amount }) => amount)).toEqual([-500n, 700n]);
  });

  it("takes its account and currency from above the table", async () => {
    const { statement } = await read("账号：1100 2200 3300 4400 币种：日元", "日期,金额", "2026-03-02,500");
    expect(statement).toMatchObject({
      accountNumber: "1100 2200 3300 4400",
      currency: "JPY",
      entries: [{ amount: 500n }],
    });
  });

  it.each([
    ["3 BALANCE_BROKEN", "日期,金额,余额", "2026-03-02,-5.00,5.00", "2026-03-03,7.00,13.00"],
    ["2 DEBIT_AND_CREDIT", "日期,借方,贷方", "2026-03-02,5.00,7.00"],
    ["3 SIGN_UNCLEAR", "日期,借方,贷方", "2026-03-02,5.00,", "2026-03-03,-7.00,"],
    ["3 STATEMENT_MIXED", "日期,金额,币种", "2026-03-02,5.00,人民币", "2026-03-02,5.00,美元"],
    ["2 AMOUNT_DECIMALS", "日期,金额", "2026-03-02,5.001"],
    ["1 STATEMENT_NO_AMOUNTS", "日期,借方,摘要", "2026-03-02,5.00,费"],
  ])("refuses it whole at line %s", async (fault, ...lines) => {
    const { statement, errors } = await read(...lines);
    expect(errors.map(({ line, code }) => `${line} ${code}`)).toEqual([fault]);
    expect(statement.entries).toEqual([]);
  });
});
