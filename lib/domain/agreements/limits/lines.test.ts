import { expect, test } from "vitest";
import type { Holding } from "./fund-day";
import { factOf, sceneOf } from "./lines";
import { NO_SUPERVISION } from "./supervision-terms";

test("what is said of 000001.OF holds of the fund 000001, and not of the stock", () => {
  const fund: Holding = { code: "000001", name: "", class: "fund", quantity: "1", value: "1" };
  const scene = sceneOf({
    ...{ date: "2026-03-02", terms: NO_SUPERVISION, netAssets: "2", totalAssets: "2" },
    holdings: [fund, { ...fund, class: "stock" }],
    facts: new Map([["000001.OF", { issuer: "示例基金" }]]),
    lists: { pool: new Set(["000001.OF"]) },
  });
  expect(scene.holdings.map((line) => line.own.issuer)).toEqual(["示例基金", undefined]);
  expect(scene.holdings.map((line) => factOf(scene, line, "inPool"))).toEqual([{ value: true }, { value: false }]);
});
