import { expect, it } from "vitest";
import { compareBankCode, compareBanks, compareBic } from "./which-bank";

const code = (digits: string, branch = "0000") => `${digits}1000${branch}0`;

it.each([
  ["招商银行", "102", "different"],
  ["招商 银行深圳分行", "102", "different"],
  ["中国农业发展银行", "103", "different"],
  ["宁波银行", "102", "different"],
  ["工行北京分行", "313", "different"],
  ["汇丰银行（中国）有限公司", "102", "different"],
  ["工行北京分行", "102", "same"],
  ["ICBC Beijing", "102", "same"],
  ["中国银行北京交通银行大厦支行", "104", "same"],
  ["招商银行北京建行路支行", "308", "same"],
  ["深圳招商银行", "308", "same"],
  ["上海浦东发展银行股份有限公司", "310", "same"],
  ["深圳发展银行", "307", "same"],
  ["法国兴业银行（中国）", "691", "same"],
  ["北京银行", "313", "unknown"],
  ["上海银行", "313", "unknown"],
  ["上海农商银行", "322", "unknown"],
  ["江西瑞金光大村镇银行", "309", "unknown"],
  ["中国工商银行（亚洲）", "104", "unknown"],
  ["香港上海汇丰银行", "104", "unknown"],
  ["中国银行（香港）", "989", "unknown"],
  ["银行间市场清算所", "909", "unknown"],
  ["示例银行", "102", "unknown"],
])("%s with a code that begins %s is %s", (name, digits, likeness) =>
  expect(compareBankCode(name, code(digits)).likeness).toBe(likeness),
);

it.each([
  ["Industrial & Commercial Bank of China", "ICBKCNBJ", "same"],
  ["The Hongkong and Shanghai Banking Corporation", "HSBCHKHH", "same"],
  ["招商银行", "CMBCCNBS", "same"],
  ["Agricultural Bank of China", "BKCHCNBJ", "different"],
  ["民生银行", "CMBCCNBS", "different"],
  ["ICBC (Asia)", "UBHKHKHH", "unknown"],
  ["Sample Bank", "CITIUS33", "unknown"],
])("%s with the BIC %s is %s", (name, bic, likeness) => expect(compareBic(name, bic).likeness).toBe(likeness));

it.each([
  ["another branch", "中国银行", code("104"), "中行上海分行", code("104", "0001"), "same"],
  ["another bank under the old name", "中国银行", code("104"), "中国银行", code("102"), "different"],
  ["another city bank", "北京银行", code("313"), "宁波银行", code("313", "0001"), "different"],
  ["an unlisted city bank", "示例甲银行", code("313"), "示例乙银行", code("313", "0001"), "different"],
  ["another code of a city bank", "北京银行", code("313"), "北京银行", code("313", "0001"), "unknown"],
  ["a bank's newer code", "上海银行", code("313"), "上海银行", code("325"), "unknown"],
])("an approved account at %s", (_, wasAt, was, isAt, is, likeness) =>
  expect(compareBanks({ bankName: wasAt, bankCode: was }, { bankName: isAt, bankCode: is }, "bankCode")).toBe(likeness),
);

it("compares BICs by institution and country, and a first BIC with the approved bank's name", () => {
  const paidTo = (bic: string, approved?: string) =>
    compareBanks({ bankName: "中国银行", bic: approved }, { bic }, "bic");
  expect(["BKCHCNBJ110", "BKCHHKHH", "ICBKCNBJ"].map((bic) => paidTo(bic, "BKCHCNBJ"))).toEqual([
    "same",
    "different",
    "different",
  ]);
  expect(["BKCHCNBJ", "ICBKCNBJ", "ABCDCNBJ"].map((bic) => paidTo(bic))).toEqual(["same", "different", "unknown"]);
});
