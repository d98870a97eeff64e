import { expect, test } from "vitest";
import { moveLetter, writeLetter } from "@/prisma/demo/letters";
import { stage } from "@/prisma/demo/stage";
import { apiClient, type Json, ok, outcome } from "../support/api";
import { mattersOf } from "../support/courses";
import { useDatabase } from "../support/database";

const world = useDatabase();
const [api, players] = [apiClient(world), stage(world.cast)];
const [manager, custodian] = [mattersOf(world, "DEMO03"), mattersOf(world, "DEMO03", ["clerk", "approver"])];
const date = "2026-03-03";

const expected = async () =>
  ok(await api.get("maker", "/funds/DEMO03/expected-items")).items.map((one: Json) => `${one.amount} ${one.dueAt}`);
const duties = async (username: string) =>
  ok(await api.get(username, "/duties?kind=clearing")).items.map((one: Json) => `${one.date} ${one.time}`);

test("a warning is a letter whose debit is expected once, until it is withdrawn", async () => {
  const warn = (username: string, time: string) =>
    writeLetter(players, username, {
      ...{ fundCode: "DEMO03", subject: "超买预警", text: "请备足资金", cureDays: 1 },
      clearing: { kind: "overbought", tradeDate: date, amount: "500.00", due: { date: "2026-03-04", time } },
    });
  await expect(warn("clerk", "12:00")).rejects.toThrow("WARNING_DUE_WRONG");
  await expect(warn("maker", "11:00")).rejects.toThrow("WARNING_NOT_CUSTODIAN");
  const id = await warn("clerk", "11:00");
  await warn("clerk", "11:00");
  expect(ok(await api.get("maker", `/letters/${id}`)).replyBy).toBe("2026-03-04");
  await moveLetter(players, id, ["maker", "reply", { text: "有异议" }]);
  expect(await expected()).toEqual(["-500.00 2026-03-04T11:00:00+08:00"]);
  await moveLetter(players, id, ["clerk", "withdraw", { text: "清算有误" }]);
  expect(await expected()).toEqual([]);
});

test("a day's Stock Connect figure is the custodian's, is revised in place, and is on the payer's calendar", async () => {
  const item = { currency: "CNY", kind: "EXCHANGE_SETTLEMENT", direction: "out", connect: "other", date, memo: "按金" };
  const enter = (username: string, amount: string) =>
    api.post(username, "/funds/DEMO03/expected-items", { ...item, amount });
  expect(outcome(await enter("maker", "70"))).toBe("403 ROLE_REQUIRED");
  const { id } = ok(await enter("clerk", "70"));
  ok(await enter("clerk", "80"));
  expect(await expected()).toEqual(["-80.00 2026-03-04T09:30:00+08:00"]);
  expect([await duties("maker"), await duties("clerk")]).toEqual([["2026-03-04 09:30"], []]);
  ok(await api.post("clerk", `/expected-items/${id}/cancel`, { note: "有误" }));
  expect(await duties("maker")).toEqual([]);
});

test("an unlock order needs 120% in cash, by 15:00", async () => {
  const order = { date, code: "019001", quantity: "1000", lastClose: "100.25" };
  expect((await manager.agree("unlock-order", order)).found).toEqual({ cover: "120300.00" });
  world.clock.set(`${date}T15:01:00+08:00`);
  expect(await manager.refusalOf("unlock-order", order)).toBe("UNLOCK_TOO_LATE");
});

const declare = (type: string) =>
  custodian.agree("default", { type, date, amount: "1000", custodianInDefault: false, reason: "未按时补足" });
const securities = [{ code: "600001", quantity: "100", value: "1200" }];

test("a cash default runs to a sale, each date with whoever must act", async () => {
  world.clock.set("2026-03-04T11:30:00+08:00");
  const { id, found } = await declare("cash");
  expect(found.cover).toBe("1200.00");
  expect([await duties("maker"), await duties("clerk")]).toEqual([["2026-03-05 23:59"], ["2026-03-06 null"]]);
  expect(await manager.told("maker", "clearing.")).toEqual(["clearing.tasks.pay"]);
  await manager.agree("default-naming", { securities }, id);
  await custodian.agree("default-seizure", { date: "2026-03-04", securities }, id);
  await manager.agree("default-payment", { date: "2026-03-04", amount: "400" }, id);
  const sale = { proceeds: "1100", charges: "30" };
  expect(await custodian.refusalOf("default-sale", { ...sale, date: "2026-03-04" }, id)).toBe("MATTER_DATE_TOO_EARLY");
  const closing = { outcome: "madeGood", returned: true };
  expect(await custodian.refusalOf("default-closing", closing, id)).toBe("DEFAULT_STILL_OWED");

  world.clock.set("2026-03-06T09:30:00+08:00");
  expect(await custodian.told("clerk", "clearing.")).toEqual(["clearing.tasks.sell"]);
  const sold = await custodian.agree("default-sale", { ...sale, date: "2026-03-06" }, id);
  expect(sold.found).toEqual({ outstanding: "0.00", surplus: "470.00" });
  await custodian.agree("default-closing", closing, id);
  expect([await duties("maker"), await custodian.told("clerk", "clearing.")]).toEqual([[], []]);
});

test("a repo's seizure starts its own two days, and the other kinds have their own remedies", async () => {
  await custodian.agree("default-seizure", { date: "2026-03-06", securities }, (await declare("repo")).id);
  expect([await duties("maker"), await duties("clerk")]).toEqual([["2026-03-10 23:59"], ["2026-03-11 null"]]);
  const [connect, short] = [await declare("connect"), await declare("securities")];
  expect(await custodian.refusalOf("default-stop", {}, short.id)).toBe("MATTER_NOT_OPEN");
  await custodian.agree("default-stop", {}, connect.id);
  await custodian.agree("default-withholding", { date: "2026-03-06", amount: "1000" }, short.id);
  const more = { date: "2026-03-06", amount: "1" };
  expect(await custodian.refusalOf("default-withholding", more, short.id)).toBe("MATTER_AMOUNT_BEYOND");
});
