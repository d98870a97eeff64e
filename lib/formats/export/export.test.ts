import { read, utils } from "@e965/xlsx";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { type ExportColumn, pagesOf } from "./table";
import { withoutFormulaGuard, writeCsv } from "./write-csv";
import { writeXlsx } from "./write-xlsx";

async function bytesOf(chunks: AsyncIterable<Uint8Array>) {
  const all = [];
  for await (const chunk of chunks) all.push(chunk);
  return Buffer.concat(all);
}

const tableOf = (kind: ExportColumn<string>["kind"], ...values: string[]) => ({
  title: "划款指令",
  columns: [{ header: "值", kind, value: (row: string) => row }],
  pages: [values],
});
const csvOf = async (...table: Parameters<typeof tableOf>) =>
  (parse(await bytesOf(writeCsv(tableOf(...table))), { bom: true }) as string[][]).slice(1).flat();
async function cellsOf(...table: Parameters<typeof tableOf>) {
  const { Sheets } = read(await bytesOf(writeXlsx(tableOf(...table))), { dense: true });
  return Sheets["划款指令"]!["!data"]!.slice(1).flat();
}

test("in CSV, accounts and formulas are guarded and amounts are bare", async () => {
  expect(await csvOf(undefined, "0200004509088100123", "=1+1", "@A1", "-2", "佣金")).toEqual([
    "\t0200004509088100123",
    "'=1+1",
    "'@A1",
    "'-2",
    "佣金",
  ]);
  expect(await csvOf("number", "-4.35", "99999999999999.99")).toEqual(["-4.35", "\t99999999999999.99"]);
});

test("in a workbook, text is text, and a number is one only where it stays exact", async () => {
  expect(await cellsOf(undefined, "0200004509088100123", "=1+1")).toMatchObject([
    { t: "s", v: "0200004509088100123" },
    { t: "s", v: "=1+1" },
  ]);
  expect(await cellsOf("number", "1234567.80", "99999999999999.99")).toMatchObject([
    { t: "n", w: "1,234,567.80" },
    { t: "s", v: "99999999999999.99" },
  ]);
  expect(await cellsOf("date", "2026-03-03")).toMatchObject([{ t: "n", w: "2026-03-03" }]);
  expect(await cellsOf("moment", "2026-03-03T06:55:07Z")).toMatchObject([{ w: "2026-03-03 14:55:07" }]);
});

test("any text comes back from either format", async () => {
  const unit = fc.constantFrom(...`='+-@"<&,;\t\n 01款𠮷`, "_x0041_", "&amp;");
  const texts = fc
    .sample(fc.string({ unit }), { numRuns: 500, seed: 1 })
    .map((text) => text.trim())
    .filter(Boolean);
  expect((await csvOf(undefined, ...texts)).map((text) => withoutFormulaGuard(text.trim()))).toEqual(texts);
  expect((await cellsOf(undefined, ...texts)).map(({ v }) => v)).toEqual(texts);
});

test("rows past a sheet's last go on to another, under the same header", async () => {
  const { Sheets } = read(await bytesOf(writeXlsx(tableOf(undefined, "a", "b", "c"), 3)));
  expect(Object.values(Sheets).map((sheet) => utils.sheet_to_csv(sheet))).toEqual(["值\na\nb", "值\nc"]);
});

test.each([writeCsv, writeXlsx])("%o reads an endless list no further than its reader", async (writer) => {
  let asked = 0;
  const pages = pagesOf(async () => ({ items: Array.from({ length: 2000 }, (_, n) => `行${n}`), nextCursor: ++asked }));
  const chunks = writer({ ...tableOf(undefined), pages });
  await chunks.next();
  await chunks.next();
  await chunks.return(undefined);
  expect(asked).toBeLessThanOrEqual(2);
});
