import fc from "fast-check";
import { expect, test } from "vitest";
import { MAX_ATTACHMENTS } from "@/lib/domain/instructions/input";
import { fileMatcher } from "./match-files";
import { type Holder, placeByNumber, unplacedFiles } from "./place-files";

const HOLDERS: Holder[] = [
  { key: "a", fundCode: "F01", number: "F01-260303-0001", tradeNumber: "CBT20260303001" },
  { key: "b", fundCode: "F01", number: "F01-260303-0002", tradeNumber: "CBT20260303002" },
  { key: "short", fundCode: "F01", number: "1", tradeNumber: "123" },
  { key: "buyer", fundCode: "F01", tradeNumber: "CR777001" },
  { key: "seller", fundCode: "F02", tradeNumber: "CR777001" },
  { key: "stem", fundCode: "F02", number: "T-1001" },
  { key: "longer", fundCode: "F02", number: "T-1001-2" },
  { key: "worded", fundCode: "F02", number: "划字〔2026〕12号", tradeNumber: "2026/03/555" },
  { key: "dated", fundCode: "F02", number: "20260303", tradeNumber: "88001234" },
].map((holder) => ({ ...holder, attachments: [] }));

/** A key where it is sure, and otherwise the candidates after a question mark. */
function verdict(path: string, holders = HOLDERS) {
  const { sure, candidates } = fileMatcher(holders)(path);
  return sure?.key ?? `?${candidates.map(({ key }) => key).join()}`;
}

test.each([
  ["CBT20260303001.pdf", "a"],
  ["现券买卖成交单_ｃｂｔ２０２６０３０３００１ (1).PDF", "a"],
  ["20260303-CBT20260303001-副本.pdf", "a"],
  ["CBT20260303001-20260303.pdf", "a"],
  ["F01–260303–0002.jpg", "b"],
  ["F01-260303-0002 CBT20260303002.jpg", "b"],
  ["成交单123.pdf", "short"],
  ["F01_123.pdf", "short"],
  ["F02 CR777001.pdf", "seller"],
  ["单据.zip/F01/CR777001.pdf", "buyer"],
  ["T-1001-2.pdf", "longer"],
  ["t_1001.pdf", "stem"],
  ["划字[2026]12号.pdf", "worded"],
  ["2026_03_555.pdf", "worded"],
  ["招商 88001234 买入.pdf", "dated"],
  ["CBT20260303002/第2页.png", "b"],
  ["CBT20260303002.zip/扫描/成交单.pdf", "b"],
  ["CBT20260303001等2笔.zip/CBT20260303002.pdf", "b"],
])("%s is for %s", (path, key) => expect(verdict(path)).toBe(key));

test.each([
  ["1234.pdf", "?"],
  ["0123.pdf", "?"],
  ["A123.pdf", "?"],
  ["CBT202603030011.pdf", "?"],
  ["划字〔2026〕112号.pdf", "?"],
  ["F01.pdf", "?"],
  ["IMG_123.jpg", "?short"],
  ["扫描件 (1).pdf", "?short"],
  ["对账单20260303.pdf", "?dated"],
  ["CR777001.pdf", "?buyer,seller"],
  ["CBT20260303001、CBT20260303002.pdf", "?a,b"],
  ["CBT20260303001 CBT20260303002-1.pdf", "?a,b"],
  ["F02_CBT20260303001.pdf", "?a"],
  ["T-1001-3.pdf", "?stem"],
  ["XY-88001234.pdf", "?dated"],
  ["CBT20260303001/CBT20260303002.pdf", "?b,a"],
  ["CBT20260303001/CBT20260303999.pdf", "?a"],
  ["CBT20260303001等2笔.zip/其他.pdf", "?a"],
])("%s is left to a person, with %s", (path, keys) => expect(verdict(path)).toBe(keys));

test("a file named by one number never goes to another, whichever of them are in the batch", () => {
  const number = fc.stringMatching(/^[AB]?[12]{1,8}(-[12]{1,2})?$/);
  fc.assert(
    fc.property(fc.uniqueArray(number, { maxLength: 30 }), number, (numbers, own) => {
      const holders = numbers.map((key) => ({ key, tradeNumber: key, attachments: [] }));
      expect(fileMatcher(holders)(`成交单_${own}.pdf`).sure?.key).toBe(numbers.includes(own) ? own : undefined);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("the same bytes are placed once, and nothing goes on what is signed or full", () => {
  const file = (path: string, sha256: string) => ({ path, name: path, sha256 });
  const full = Array.from({ length: MAX_ATTACHMENTS }, (_, index) => file("x", `${index}`));
  const holders = [
    { key: "open", number: "N-100", attachments: [{ name: "旧.pdf", sha256: "old" }] },
    { key: "signed", number: "N-200", attachments: [], isClosed: true },
    { key: "full", number: "N-300", attachments: full },
  ];
  const files = [
    ...[file("N-100.pdf", "old"), file("N-100 a.pdf", "new"), file("N-100 b.pdf", "new")],
    ...[file("N-200.pdf", "late"), file("N-300.pdf", "more")],
  ];
  const attachings = placeByNumber(holders, files);
  expect([...attachings].map(([key, own]) => [key, own.map(({ name }) => name)])).toEqual([
    ["open", ["旧.pdf", "N-100 a.pdf"]],
  ]);
  const after = holders.map((holder) => ({ ...holder, attachments: attachings.get(holder.key) ?? holder.attachments }));
  expect(placeByNumber(after, files).size).toBe(0);
  expect(unplacedFiles(after, files).map(({ candidates }) => candidates[0]?.key)).toEqual(["signed", "full"]);
});
