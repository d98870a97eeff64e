import { expect, test } from "vitest";
import { isWorkingDay } from "@/lib/domain/agreements/calendar/calendar";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { daysFrom } from "@/lib/domain/instructions/debts/fee-months";
import { runMonthEnd } from "@/lib/server/accounting/fees/month-end";
import { SEND } from "@/prisma/demo/lifecycle";
import { notifyAccounts } from "@/prisma/demo/lists";
import { stage } from "@/prisma/demo/stage";
import { ALL_TIME } from "../audit/evidence/support";
import { apiClient, type Json, ok, outcome } from "../support/api";
import { useDatabase } from "../support/database";

const world = useDatabase();
const api = apiClient(world);
const players = stage(world.cast);

const figure = (fundCode: string, accrued: string | null, type = "MANAGEMENT_FEE", month = "2026-02") => ({
  fundCode,
  month,
  type,
  accrued,
});
const give = (username: string, items: object[], reason?: string) =>
  api.post(username, "/fees/figures", { items, reason });
const fee = async (code: string, username = "maker", month = "2026-02", type = "MANAGEMENT_FEE") =>
  ok(await api.get(username, `/funds/${code}/fees/${month}/${type}`));
const told = async (username: string) =>
  ok(await api.get(username, "/inbox")).items.flatMap(({ key }: Json) =>
    /^(fee-figures|valuations:missing)/.test(key) ? key : [],
  );
const text = (body: Json) =>
  Buffer.isBuffer(body) ? body.toString() : typeof body === "string" ? body : JSON.stringify(body);
const instructionsOf = (code: string) =>
  world.db.instruction.count({ where: { fundId: world.cast.funds[code], type: "MANAGEMENT_FEE" } });

async function agree(items: object[], reason?: string) {
  for (const username of ["maker", "clerk"]) ok(await give(username, items, reason));
}

/** DEMO02's February: at 1.5% a year this accrues 420,000.00. */
async function valueFebruary(fundCode: string) {
  const days = daysFrom("2026-01-30", "2026-02-28").filter((day) => isWorkingDay(KNOWN_YEARS, "exchange", day));
  const items = days.map((date) => ({ fundCode, date, netAssets: "365000000.00", units: "365000000.00" }));
  for (const username of ["maker", "clerk"]) ok(await api.post(username, "/valuations", { items }));
}

test("a figure is blind until both have given one, and a difference is shown and corrected with a reason", async () => {
  await notifyAccounts(players, "DEMO02");
  expect(ok(await give("maker", [figure("DEMO02", "419,876.54")]))).toMatchObject({ awaiting: 1 });
  const paths = [
    "/fees",
    "/exports/fees?format=csv",
    "/funds/DEMO02/fees/2026-02/MANAGEMENT_FEE",
    `/funds/DEMO02/evidence?${ALL_TIME}`,
  ];
  const seenBy = (username: string) =>
    Promise.all(paths.map(async (path) => text(ok(await api.get(username, path))).includes("419876.54")));
  expect(await seenBy("clerk")).toEqual([false, false, false, false]);
  expect(await seenBy("maker")).toEqual([true, true, true, true]);
  expect([await told("maker"), await told("clerk")]).toEqual([[], ["fee-figures:awaiting:2026-02"]]);

  expect(ok(await give("clerk", [figure("DEMO02", "419876.50")]))).toMatchObject({ differs: 1 });
  expect(await fee("DEMO02", "clerk")).toMatchObject({
    state: "toAgree",
    amount: null,
    figures: { difference: "0.04" },
  });
  expect(await told("maker")).toEqual(["fee-figures:differs:2026-02"]);
  expect((await give("clerk", [figure("DEMO02", "419876.54")])).body.fields).toMatchObject([{ field: "reason" }]);
  ok(await give("clerk", [figure("DEMO02", "419876.54")], "尾差"));
  expect(await fee("DEMO02")).toMatchObject({ state: "drafted", amount: "419876.54", lines: [] });
  expect(ok(await give("clerk", [figure("DEMO02", "419876.54")]))).toMatchObject({ unchanged: 1 });
  expect(await told("maker")).toEqual([]);
});

test("daily figures that come after it is sent change nothing, and a corrected month is carried into the next", async () => {
  const { instruction } = await fee("DEMO02");
  await api.play(ok(await api.get("maker", `/instructions/${instruction.id}`)), ...SEND);
  await valueFebruary("DEMO02");
  await runMonthEnd();
  expect(await fee("DEMO02")).toMatchObject({ state: "sent", amount: "419876.54", total: "420000.00" });
  ok(await give("maker", [figure("DEMO02", "420000.00")], "按日重算"));
  expect(await fee("DEMO02")).toMatchObject({ amount: "419876.54", figures: { status: "differs" } });
  ok(await give("clerk", [figure("DEMO02", "420000.00")], "按日重算"));
  expect(await instructionsOf("DEMO02")).toBe(1);
});

test("a figure that comes after the days is the same debt, and makes no second draft", async () => {
  const before = await fee("DEMO02", "maker", "2026-02", "CUSTODY_FEE");
  await agree([figure("DEMO02", "70000.01", "CUSTODY_FEE")]);
  expect(await fee("DEMO02", "maker", "2026-02", "CUSTODY_FEE")).toMatchObject({
    amount: "70000.01",
    instruction: { id: before.instruction.id },
  });
  expect(await world.db.instruction.count({ where: { type: "CUSTODY_FEE" } })).toBe(1);
});

test("a file has a column or a row for each fee, and each wrong line is named", async () => {
  const preview = async (file: string, username = "maker") =>
    ok(await api.post(username, "/imports/preview?kind=fees&filename=a.csv", file));
  const wide = await preview('基金代码,计费月份,管理费,托管费,销售服务费\nDEMO04,2026年2月,"1,200.5",200,0\n');
  const long = await preview(
    "产品代码,月份,费用类型,金额\nDEMO04,2026-02,管理人报酬,1200.50\nDEMO04,2026-02,托管费,200\n",
  );
  expect(wide.rows.slice(0, 2)).toMatchObject([figure("DEMO04", "1200.50"), figure("DEMO04", "200.00", "CUSTODY_FEE")]);
  expect([wide.errors, long.rows]).toEqual([[], wide.rows.slice(0, 2)]);
  expect((await preview("基金代码,计费月份,金额\nDEMO04,2026-02,1")).errors).toMatchObject([
    { line: 1, code: "FIGURE_COLUMN_OF_FEE" },
  ]);
  const lines = [
    "DEMO04,2026-03,1,1,",
    "NONE,2026-02,1,1,",
    "DEMO04,2020-01,1,,",
    "DEMO04,2026-02,1,,",
    "DEMO04,2026-02,2,,",
    "DEMO01,2026-02,1,,USD",
  ];
  const { errors } = await preview(["基金代码,计费月份,管理费,托管费,币种", ...lines].join("\n"));
  expect(errors.map(({ line, code }: Json) => `${line} ${code}`)).toEqual([
    ...[
      "2 FEE_MONTH_NOT_ENDED",
      "3 VALUATION_FUND_UNKNOWN",
      "4 FEE_MONTH_TOO_EARLY",
      "6 FEE_FIGURE_REPEATED",
      "7 FEE_ONLY_YUAN",
    ],
  ]);
  expect((await give("other-clerk", [figure("DEMO04", "1.00")])).body.fields).toMatchObject([
    { code: "VALUATION_FUND_UNKNOWN" },
  ]);
});

test("a mistaken figure can be taken back, unless it was agreed", async () => {
  ok(await give("maker", [figure("DEMO01", "5.00")]));
  ok(await give("maker", [figure("DEMO01", null)]));
  expect(ok(await api.get("maker", "/fees?fund=DEMO01")).items).toEqual([]);
  expect((await give("maker", [figure("DEMO02", null)], "误录")).body.fields).toMatchObject([
    { code: "FEE_FIGURE_AGREED" },
  ]);
});

test("a month is confirmed together: a refused fee says why, the rest go once, and the export has the total", async () => {
  await notifyAccounts(players, "DEMO04");
  await agree([figure("DEMO04", "1500000.00"), figure("DEMO04", "2000.00", "CUSTODY_FEE"), figure("DEMO03", "7.00")]);
  const { items: fees, totals } = ok(await api.get("signer", "/fees?state=toConfirm"));
  expect(totals).toEqual([{ currency: "CNY", count: 2, amount: "1502000.00" }]);
  async function confirm(username: string) {
    const signing = fees.map(async ({ fundCode, month, type, content }: Json) => ({
      fundCode,
      month,
      type,
      ...(await players.signed(username, "fee.confirm", content, {})),
    }));
    const { results } = ok(await api.post(username, "/fees/confirm", { items: await Promise.all(signing) }));
    return results.map(({ code, instructionId }: Json) => code ?? (instructionId ? "sent" : "signed"));
  }
  expect(await confirm("other-clerk")).toEqual(["NOT_FOUND", "NOT_FOUND"]);
  expect(await confirm("junior-signer")).toEqual(["OVER_CAP", "signed"]);
  expect(await confirm("clerk")).toEqual(["signed", "sent"]);
  expect(await confirm("signer")).toEqual(["sent", "FEE_NOT_READY"]);
  expect(await instructionsOf("DEMO04")).toBe(1);
  const csv = text(ok(await api.get("auditor", "/exports/fees?format=csv&fund=DEMO04")));
  expect(csv).toContain("1502000.00");
  expect(outcome(await api.get("maker", "/exports/fees?month=2026-13"))).toBe("422 INVALID");
});

test("next month, both sides are reminded of the figures, and the correction is carried", async () => {
  world.clock.set("2026-04-01T09:30:00+08:00");
  expect(await told("clerk")).toContain("fee-figures:due:2026-03");
  await agree([figure("DEMO02", "1000.00", "MANAGEMENT_FEE", "2026-03")]);
  expect(await fee("DEMO02", "maker", "2026-03")).toMatchObject({ accrued: "1000.00", amount: "1123.46" });
  // It is now valued elsewhere, so its days are not asked for.
  expect(ok(await api.get("maker", "/valuations/open")).items).toEqual([]);
});
