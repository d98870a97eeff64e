import { expect, test } from "vitest";
import { searchByName } from "./name-search";
import { shortNameOf } from "./short-name";

test.each([
  ["示例成长精选混合型证券投资基金", "示例成长精选混合"],
  ["示例稳健养老混合型基金中基金（FOF）", "示例稳健养老混合FOF"],
  ["示例沪深300交易型开放式指数证券投资基金", "示例沪深300ETF"],
  ["示例沪深300交易型开放式指数证券投资基金联接基金", "示例沪深300ETF联接"],
  ["示例现金宝货币市场基金", "示例现金宝货币"],
  ["示例纯债债券型证券投资基金（LOF）", "示例纯债债券（LOF）"],
  ["示例基金一号集合资产管理计划", "示例基金一号集合资产管理计划"],
  ["基金", "基金"],
])("%s is %s for short", (name, short) => expect(shortNameOf({ name })).toBe(short));

const NAMES = [
  ["L0101", "示例成长精选混合"],
  ["L010", "示例银行（上海）分行"],
  ["A1", "重庆示例300ETF"],
];

test.each([
  ["", ["L0101", "L010", "A1"]],
  ["l010", ["L010", "L0101"]],
  ["czjx", ["L0101"]],
  ["成长jx", ["L0101"]],
  ["slyh", ["L010"]],
  ["(上海)", ["L010"]],
  ["cq ３００etf", ["A1"]],
  ["cq 精选", []],
  [".*", []],
])("typing “%s” finds %j", (typed, codes) =>
  expect(searchByName(NAMES, typed, (names) => names).map(([code]) => code)).toEqual(codes),
);
