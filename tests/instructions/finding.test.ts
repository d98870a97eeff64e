import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { cashDesk } from "../cash/support";
import { apiClient, type Json, ok, outcome, PAYEE } from "../support/api";
import { useDatabase } from "../support/database";
import { reach } from "./moves";

const world = useDatabase();
const api = apiClient(world);

const found = async (filter: Record<string, string>, username = "maker"): Promise<string[]> =>
  ok(await api.get(username, `/instructions?order=number&${new URLSearchParams(filter)}`)).items.map(
    ({ number }: Json) => number,
  );

test("the box follows an edit and a confirmation, and the migration fills it for old rows", async () => {
  const trade = { tradeDate: "2026-03-03", tradeNumber: "CBT-20260303001", settlementMethod: "DVP" };
  await api.draft({ number: "TRADE", type: "INTERBANK", trade });
  const draft = await api.draft({ number: "EDITED", purpose: "原来的用途" });
  await api.play(draft, ["maker", "edit", { purpose: "改过的用途" }]);
  const paying = await reach(api, "PAYING", { number: "PAID" });
  await api.play(paying, ["clerk", "confirm", { bankReference: "HVPS8800123456" }]);

  const search = () => Promise.all(["cbt20260303001", "原来", "改过", "00123456"].map((q) => found({ q })));
  expect(await search()).toEqual([["TRADE"], [], ["EDITED"], ["PAID"]]);

  const migration = readFileSync("prisma/migrations/0038_search_and_views/migration.sql", "utf8");
  await world.db.instructionText.deleteMany();
  await world.db.$executeRawUnsafe(/^INSERT INTO "InstructionText".*$/m.exec(migration)![0]);
  expect(await search()).toEqual([["TRADE"], [], ["EDITED"], ["PAID"]]);
});

test("a search by person keeps all 41 people named 王, and refuses too many to search", async () => {
  const maker = await world.db.person.findUniqueOrThrow({ where: { username: "maker" } });
  const addNamesakes = (count: number) =>
    world.db.person.createMany({
      data: Array.from({ length: count }, (_, n) => ({
        ...{ id: randomUUID(), username: randomUUID(), name: `王${n}`, roles: [] },
        ...{ organisationId: maker.organisationId, createdAt: maker.createdAt },
      })),
    });
  await addNamesakes(40);
  // Changed last, so it is read last.
  await world.db.person.update({ where: { username: "all-steps" }, data: { name: "王经办" } });
  await api.draft({ number: "WANG" }, "all-steps");
  expect(await found({ person: "王" })).toEqual(["WANG"]);
  expect(await found({ person: "查无此人" })).toEqual([]);

  await addNamesakes(460);
  expect((await api.get("maker", "/instructions?person=王")).body.fields).toMatchObject([
    { code: "TOO_MANY_NAMESAKES" },
  ]);
});

test("a list narrows to a party or an account, and never adds money in to money out", async () => {
  const payDate = "2026-03-10";
  const [main, second] = [await api.account(), await cashDesk(world).addAccount()];
  const remitter = { remitterName: PAYEE.name };
  await api.draft({ number: "OUT", payDate, amount: "100.10" });
  await api.draft({ number: "IN", payDate, amount: "7", type: "RECEIPT", payee: undefined, remitter });
  await api.draft({ number: "OWN", payDate, amount: "20", type: "TRANSFER", payee: undefined, toAccount: second });
  await api.draft({ number: "ELSE", payDate, amount: "0.90", fundCode: "DEMO02" });
  const { managerId, custodianId } = await world.db.fund.findUniqueOrThrow({ where: { code: "DEMO01" } });

  expect(await found({ from: payDate, account: main.id })).toEqual(["IN", "OUT", "OWN"]);
  expect(await found({ from: payDate, account: second })).toEqual(["OWN"]);
  expect(await found({ account: main.id }, "outsider")).toEqual([]);
  expect(await found({ from: payDate, custodian: custodianId, manager: managerId })).toHaveLength(4);
  expect([await found({ custodian: managerId }), await found({ manager: custodianId })]).toEqual([[], []]);
  expect(ok(await api.get("maker", `/instructions/totals?from=${payDate}`)).totals).toEqual([
    { flow: "pay", currency: "CNY", count: 2, amount: "101.00" },
    { flow: "transfer", currency: "CNY", count: 1, amount: "20.00" },
    { flow: "receive", currency: "CNY", count: 1, amount: "7.00" },
  ]);
});

test("an export follows a sorted list", async () => {
  const { body } = await api.get("maker", "/exports/instructions?format=csv&from=2026-03-10&order=largest");
  expect(body.toString().match(/\b(OUT|OWN|IN|ELSE)\b/g)).toEqual(["OUT", "OWN", "IN", "ELSE"]);
});

test("a saved view is one person's, has a name of its own, and holds only filters that work", async () => {
  const save = (name: string, filter: object = {}, username = "maker") =>
    api.post(username, "/views", { name, filter });
  const view = ok(await save("大额", { order: "largest", min: "1,000", cursor: "x" }));
  expect(view.query).toBe("min=1%2C000&order=largest");
  const twice = await Promise.all([save("迟到"), save("迟到")]);
  expect(twice.map(outcome).sort()).toEqual(["201", "422 VIEW_NAME_TAKEN"]);
  expect([await save("坏", { min: "x" }), await save("坏", { status: "PAID" }), await save(" ")].map(outcome)).toEqual(
    Array(3).fill("422 INVALID"),
  );
  const checkers = ok(await save("大额", {}, "checker"));
  expect(ok(await api.get("checker", "/views")).items).toEqual([checkers]);

  const rename = async (name: string) => outcome(await api.call("maker", "PUT", `/views/${view.id}`, { name }));
  expect([await rename("迟到"), await rename("大额"), await rename("千元以上")]).toEqual([
    "422 VIEW_NAME_TAKEN",
    "200",
    "200",
  ]);
  for (let n = 3; n <= 20; n++) ok(await save(`视图${n}`));
  expect(outcome(await save("多余"))).toBe("422 TOO_MANY_VIEWS");
  expect(ok(await api.call("maker", "DELETE", `/views/${view.id}`)).name).toBe("千元以上");
  expect(ok(await api.get("maker", "/views")).items).toHaveLength(19);
});

test("accounts and funds are found by initials and by the other party, and sorted by what is available", async () => {
  const codes = async (path: string) =>
    ok(await api.get("maker", path)).items.map((item: Json) => item.fundCode ?? item.code);
  const { custodian, otherCustodian } = world.cast.organisations;
  expect(await codes("/positions?q=czjx")).toEqual(["DEMO02"]);
  expect(await codes(`/positions?party=${custodian}&order=least-available`)).toEqual([
    "DEMO01", // The account that the test above added.
    "DEMO03",
    "DEMO04",
    "DEMO01",
    "DEMO05",
    "DEMO02",
  ]);
  expect(await codes(`/positions?party=${otherCustodian}`)).toEqual([]);
  expect(await codes(`/funds?party=${otherCustodian}`)).toEqual([]);
  expect(await codes(`/funds?party=${custodian}&q=qdii`)).toEqual(["DEMO05"]);
});
