import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { suggestMapping } from "@/lib/formats/tables/map-columns";
import { FACT_COLUMNS } from "@/lib/server/supervision/facts/fact-columns";
import { readFacts, readPool } from "@/lib/server/supervision/facts/import-facts";

const upload = (text: string) => ({ bytes: new TextEncoder().encode(text) });
const read = (text: string) => readFacts(upload(text), (code) => code === "DEMO01");

test("a vendor's export is read in its own words and units", async () => {
  const { rows, errors } = await read(
    `${readFileSync("tests/cases/facts/vendor-export.csv", "utf8")}\n数据来源：Wind\n`,
  );
  expect(errors).toEqual([]);
  const issuer = "示例股份有限公司";
  expect(Object.fromEntries(rows.map(({ subject, facts }) => [subject, facts]))).toEqual({
    "600999.SH": { issuer, floatShares: "206289400", suspended: false },
    "00799.HK": { issuer: "示例控股有限公司", floatShares: "91005000", suspended: true },
    "102699001.IB": {
      issuer,
      bondType: "credit",
      rating: "AA+",
      maturity: "2027-03-21",
      issueSize: "12500000",
      defaulted: false,
    },
    "009999.OF": { fundType: ["equity", "index"], lastNetAssets: "3520000000" },
  });
});

test("every heading of the templates, and every vendor's, names its own column", () => {
  for (const { key, names, looseNames = [] } of FACT_COLUMNS)
    for (const name of [...names, ...looseNames])
      expect([name, ...suggestMapping([name], FACT_COLUMNS)]).toEqual([name, key]);
});

test.each([
  ['"流通A股\n[交易日期] 最新收盘日\n[单位] 亿股"', "1.5", { floatShares: "150000000" }],
  ["合同约定的股票比例下限", "60%", { contractStockFloor: "0.6" }],
  ["合同约定的股票比例下限(%)", "60", { contractStockFloor: "0.6" }],
  ["基金类型", "股票型、ETF", { fundType: ["equity", "etf"] }],
  ["评级", "ａａ－", { rating: "AA-" }],
])("under %s, %s is understood", async (heading, cell, facts) => {
  expect((await read(`证券代码,${heading}\n600999,${cell}`)).rows).toEqual([{ subject: "600999", facts }]);
});

test.each([
  ["证券代码,评级\n700,AAA", "FACT_CODE_SHORT"],
  ["证券代码,评级\n600999,A-1", "FACT_NOT_A_RATING"],
  ["证券代码,发行规模(亿元)\n600999,12", "FACT_SIZE_IN_MONEY"],
  ["证券代码,合同约定的股票比例下限\n600999,60", "FACT_SHARE_UNCLEAR"],
  ["证券代码,合同约定的股票比例下限(%)\n600999,0.6", "FACT_SHARE_UNCLEAR"],
  ["证券代码,评级\n600999,AAA\n600999,AA", "FACT_ROWS_DISAGREE"],
  ["证券代码,质押库总额\n600999,5", "FACT_OF_ANOTHER_KIND"],
  ["产品代码,质押库总额\nDEMO09,5", "FACT_FUND_UNKNOWN"],
  ["发行人,评级\n示例,AAA", "COLUMN_MISSING"],
])("%j is refused with %s", async (text, code) => {
  expect((await read(text)).errors.map((error) => error.code)).toEqual([code]);
});

test("a pool may be one column of codes", async () => {
  expect(await readPool(upload("证券代码\nsh600999\n000999\n"))).toMatchObject({
    rows: ["600999.SH", "000999"],
    errors: [],
  });
});
