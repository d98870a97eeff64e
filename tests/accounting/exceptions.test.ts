import { expect, test } from "vitest";
import { judgeDueDays } from "@/lib/server/supervision/runs/judge-due";
import { book } from "@/prisma/demo/cash";
import { stage } from "@/prisma/demo/stage";
import { apiClient, type Json, ok } from "../support/api";
import { mattersOf } from "../support/courses";
import { useDatabase } from "../support/database";
import { withTheRest } from "../support/holdings";

const world = useDatabase();
const api = apiClient(world);
const read = async (path: string) => ok(await api.get("maker", path));

async function value(fundCode: string, date: string, netAssets = "365000000.00") {
  const line = { fundCode, date, netAssets, units: "365000000.00" };
  const classes = [
    { ...line, shareClass: "A" },
    { ...line, shareClass: "C", netAssets: "0", units: "0" },
  ];
  const items = fundCode === "DEMO04" ? classes : [line];
  for (const username of ["maker", "clerk"]) ok(await api.post(username, "/valuations", { items, reason: "更正" }));
}

async function bring(fundCode: string, date: string) {
  const held = { code: "600001", name: "示例股份", class: "stock", quantity: "1000000", value: "73000000.00" };
  const totals = { totalAssets: "365000000.00", liabilities: "0", netAssets: "365000000.00" };
  const items = [{ fundCode, date, ...totals, holdings: withTheRest([held], totals.totalAssets) }];
  ok(await api.post("maker", "/holdings", { items }));
}

test("suspended days are due nowhere, and fees accrue on the last figures", async () => {
  const { agree, refusalOf, told } = mattersOf(world, "DEMO02");
  await value("DEMO02", "2026-01-30");
  await bring("DEMO02", "2026-01-30");
  const owed = async () => ({
    days: (await read("/valuations/open?fund=DEMO02")).items.length,
    books: (await read("/books?fund=DEMO02&status=missing")).items.some(({ date }: Json) => date > "2026-01-30"),
    told: await told("maker", "valuation.inbox"),
  });
  expect(await owed()).toEqual({ days: 15, books: true, told: ["valuation.inbox.missing"] });
  const values = { from: "2026-02-02", ground: "forceMajeure", reason: "无法评估" };
  const { id } = await agree("suspension", values);
  expect(await owed()).toEqual({ days: 0, books: false, told: [] });
  expect(await read("/funds/DEMO02/valuations/2026-02-10")).toMatchObject({ overdue: false, dueDate: null });
  expect(await read("/funds/DEMO02/fees/2026-02/MANAGEMENT_FEE")).toMatchObject({ accrued: "420000.00", missing: [] });
  expect(await refusalOf("suspension", { ...values, from: "2026-02-20" })).toBe("ALREADY_SUSPENDED");
  await agree("resumption", { resumeOn: "2026-03-02" }, id);
  expect(await owed()).toMatchObject({ days: 1, told: ["valuation.inbox.missing"] });
});

test("a fair price shows beside the books until it ends", async () => {
  const { agree } = mattersOf(world, "DEMO02");
  const price = { code: "600001", name: "示例股份", price: "65.7", method: "指数收益法", reason: "停牌" };
  const { id } = await agree("fair-price", { ...price, from: "2026-01-30" });
  const path = "/funds/DEMO02/books/2026-01-30";
  expect((await read(path)).fairPrices).toMatchObject([{ manager: { value: "73000000.00", atPrice: "65700000.00" } }]);
  expect(ok(await api.get("clerk", path)).fairPrices).toMatchObject([{ manager: null }]);
  await agree("fair-price-end", { date: "2026-01-30" }, id);
  expect((await read(path)).fairPrices).toEqual([]);
});

test("a side pocket bears no management fee and is outside the limits, from its day to its end", async () => {
  const { agree, refusalOf } = mattersOf(world, "DEMO04");
  for (const date of ["2026-02-27", "2026-03-02"]) {
    await value("DEMO04", date);
    await bring("DEMO04", date);
  }
  const runOf = async (date: string) => {
    await judgeDueDays();
    return (await read(`/funds/DEMO04/limits?date=${date}`)).run;
  };
  const [before, whole] = [await runOf("2026-02-27"), await runOf("2026-03-02")];
  const { sha256 } = ok(await api.post("maker", "/files?filename=opinion.pdf", "%PDF-1.4 opinion"));
  const asset = { code: "600001", name: "示例股份", value: "73000000.00" };
  const values = { from: "2026-03-02", books: "together", reason: "违约", opinion: { name: "opinion.pdf", sha256 } };
  expect(await refusalOf("side-pocket", { ...values, assets: [{ ...asset, code: "600002" }] })).toBe("POCKET_NOT_HELD");
  const { id } = await agree("side-pocket", { ...values, assets: [asset] });

  const feesOf = async (type: string) =>
    (await read(`/funds/DEMO04/fees/2026-03/${type}`)).lines.map(({ fee }: Json) => fee);
  expect(await feesOf("MANAGEMENT_FEE")).toEqual(["15000.00", "12000.00", "12000.00"]);
  expect(await feesOf("CUSTODY_FEE")).toEqual(["2500.00", "2500.00", "2500.00"]);
  const main = await runOf("2026-03-02");
  expect(main.sidePocket).toMatchObject({ netAssets: "292000000.00" });
  expect([whole, main].map((run) => JSON.stringify(run.limits).includes("示例股份"))).toEqual([true, false]);
  expect((await runOf("2026-02-27")).digest).toBe(before.digest);
  const plan = { id, fundCode: "DEMO04", shareClass: "A", baseDate: "2026-03-02", payDate: "2026-03-04" };
  const figures = { unitValue: "1.0000", perTenUnits: "0.1", units: "365000000", distributable: "9000000" };
  const { checks } = ok(await api.post("maker", "/dividends/preview", { ...plan, ...figures }));
  expect(checks.map(({ code }: Json) => code)).toEqual(
    expect.arrayContaining(["UNIT_VALUE_NOT_AS_AGREED", "DIVIDEND_MAIN_POCKET_ONLY"]),
  );

  await agree("side-pocket-end", { date: "2026-03-03", reason: "已变现" }, id);
  expect(await feesOf("MANAGEMENT_FEE")).toEqual(["15000.00", "12000.00", "15000.00"]);
  expect((await runOf("2026-03-02")).digest).toBe(main.digest);
});

test("an error runs from its finding to its recovery, and the fund awaits its compensation", async () => {
  const { agree, refusalOf, told } = mattersOf(world, "DEMO02");
  const [date, today] = ["2026-03-02", "2026-03-03"];
  await value("DEMO02", date);
  const finding = { date, foundOn: today, published: "1.0000", correct: "1.0030", reason: "漏记股息" };
  expect(await refusalOf("valuation-error", { ...finding, published: "1.001" })).toBe("ERROR_NEVER_STATED");
  const { id, found } = await agree("valuation-error", finding);
  expect(found).toMatchObject({ grade: "file", custodianAgreed: true });
  expect(await refusalOf("valuation-error", finding)).toBe("ERROR_ALREADY_FOUND");
  expect(await told("clerk", "exceptions.")).toEqual(["exceptions.tasks.found"]);

  const loss = { cause: "calculation", fundLoss: "7000", holderLoss: "0", basis: "按申购份额计算" };
  expect((await agree("error-assessment", loss, id)).found).toMatchObject({
    ...{ managerBears: "6000.00", custodianBears: "1000.00", fromManager: "7000.00", reimbursed: "1000.00" },
  });
  const correction = { date: today, payBy: today, filedOn: today };
  expect(await refusalOf("error-correction", { ...correction, filedOn: undefined }, id)).toBe("values.filedOn");
  expect(await refusalOf("error-correction", correction, id)).toBe("ERROR_DAY_NOT_CORRECTED");
  await value("DEMO02", date, "366095000.00");
  await agree("error-correction", correction, id);
  expect((await read("/funds/DEMO02/expected-items")).items).toMatchObject([{ amount: "7000.00" }]);
  expect(await refusalOf("error-closing", { registerCorrected: true }, id)).toBe("COMPENSATION_AWAITED");

  await book(stage(world.cast), { fundCode: "DEMO02", kind: "RECEIPT", amount: "7000.00", memo: "赔偿款" });
  expect(await refusalOf("error-assessment", loss, id)).toBe("COMPENSATION_PAID");
  expect((await agree("error-closing", { registerCorrected: true }, id)).found).toMatchObject({ received: "7000.00" });
  expect(await told("clerk", "exceptions.")).toEqual([]);
  const { found: shares } = await agree("error-recovery", { date: today, amount: "700" }, id);
  expect(shares).toEqual({ toManager: "600.00", toCustodian: "100.00" });
});
