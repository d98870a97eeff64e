import { describe, expect, test } from "vitest";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { book } from "@/prisma/demo/cash";
import { FUNDS } from "@/prisma/demo/parts";
import { stage } from "@/prisma/demo/stage";
import { auditor } from "../../audit/evidence/support";
import { letterDesk } from "../../instructions/exceptions/support";
import { type Json, ok, outcome } from "../../support/api";
import { useDatabase } from "../../support/database";
import { readPdf } from "../../support/read-pdf";
import { ADMINS, lifeDesk, STAFF } from "./support";

const world = useDatabase();

describe("launch money", () => {
  const desk = lifeDesk(world, "DEMO02");
  const accountants = ["110001", "110002"].map((licence) => ({ accountant: "示例会计师", licence }));
  const report = async (amount: string, changes: object = {}) => ({
    ...{ firm: "示例会计师事务所", receivedOn: "2026-03-03", accountants, file: await desk.file("验资报告") },
    ...{ verified: [{ currency: "CNY", amount }], ...changes },
  });
  const refusalOf = async (values: object, asked = desk) => (await asked.preview("maker", "launch", values)).code;
  const OPENING = FUNDS.DEMO02.balance;

  test("needs two accountants, a day that has come, and the sum that the account received", async () => {
    const twice = [accountants[0], { accountant: "示例会计师", licence: "１１０００１" }];
    expect(await refusalOf(await report(OPENING, { accountants: twice }))).toBe("LAUNCH_NEEDS_TWO");
    expect(await refusalOf(await report(OPENING, { receivedOn: "2026-03-04" }))).toBe("STEP_IN_FUTURE");
    expect(await desk.preview("maker", "launch", await report("412875903.19"))).toMatchObject({
      code: "LAUNCH_SUMS_DIFFER",
      detail: expect.stringMatching(/412,875,903\.19.*412,875,903\.18/),
    });
  });

  test("of a sponsored fund states the sponsor's stake", async () => {
    const [sponsored, sum] = [lifeDesk(world, "DEMO03"), FUNDS.DEMO03.balance];
    expect(await refusalOf(await report(sum), sponsored)).toBe("INVALID");
    expect(await refusalOf(await report(sum, { sponsorStake: "10000000" }), sponsored)).toBeUndefined();
  });

  test("counts receipts that were not reversed, is checked again when confirmed, and is verified once", async () => {
    const [players, receipt] = [stage(world.cast), { fundCode: "DEMO02", kind: "RECEIPT", memo: "募集资金" } as const];
    const early = await desk.propose("maker", "launch", await report(OPENING));
    await book(players, { ...receipt, amount: "100.00" });
    expect(outcome(await desk.decide("approver", early))).toBe("422 LAUNCH_SUMS_DIFFER");
    ok(await desk.decide("approver", early, "decline", { reason: "金额不符" }));
    await book(players, { ...receipt, amount: "7.00" });
    await book(players, { fundCode: "DEMO02", kind: "REVERSAL", entrySeq: 3, memo: "误记" });

    const values = await report("412876003.18");
    expect((await desk.preview("maker", "launch", values)).answerBy).toBe("2026-03-03");
    const { found } = await desk.agree(STAFF, "launch", values);
    expect(found.received).toEqual([{ currency: "CNY", amount: "412876003.18" }]);
    expect(await refusalOf(values)).toBe("LAUNCH_VERIFIED");
  });
});

test("a new name is everywhere but on what was sent under the old one, and both find the fund", async () => {
  const desk = lifeDesk(world, "DEMO04");
  const [{ api }, former, newName] = [desk, FUNDS.DEMO04.name, "示例远航优选混合型证券投资基金"];
  const before = await desk.pay({});
  const letter = ok(await letterDesk(world, api).send("approver", { fundCode: "DEMO04" }));
  const unchanged = await desk.preview(ADMINS[0], "renaming", { newName: former, reason: "转型" });
  expect(unchanged.code).toBe("NAME_UNCHANGED");
  world.clock.advance(1);
  const renaming = await desk.agree(ADMINS, "renaming", { newName, reason: "转型" });
  const after = await desk.pay({});

  expect([renaming.fundName, ok(await api.get("clerk", "/funds/DEMO04")).name]).toEqual([former, newName]);
  expect(ok(await api.get("maker", `/letters/${letter.id}`)).fundName).toBe(former);
  for (const [{ id }, name] of [
    [before, former],
    [after, newName],
  ]) {
    expect(ok(await api.get("clerk", `/instructions/${id}`)).fundName).toBe(name);
    expect(JSON.stringify(await readPdf(ok(await api.get("clerk", `/instructions/${id}/pdf?lang=zh`))))).toContain(
      name,
    );
  }
  for (const q of ["价值优选", "远航优选"]) {
    expect(ok(await api.get("clerk", `/funds?q=${q}`)).items.map(({ code }: Json) => code)).toEqual(["DEMO04"]);
    expect(ok(await api.get("clerk", `/instructions?q=${q}`)).items).toHaveLength(2);
  }

  const evidence = auditor(api);
  for (const file of [await evidence.ofFund("DEMO04"), await evidence.ofInstruction(before)])
    expect(await evidence.words(file)).toContain(`Renamed “${newName}”`);
  const { id } = await desk.fund();
  expect(await checkIntegrity([id])).toEqual([]);
  await world.db.fund.update({ where: { id }, data: { name: former } });
  expect(await checkIntegrity([id])).toMatchObject([{ kind: "fundDiffers" }]);
});
