import { expect, it } from "vitest";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { actorById } from "@/lib/server/identity/sign-in/load-actor";
import { getInbox } from "@/lib/server/work/inbox/get-inbox";
import { auditor } from "../audit/evidence/support";
import { eventsOf, fen, reread, WHY } from "../instructions/moves";
import { type Json, ok, outcome } from "../support/api";
import { useDatabase } from "../support/database";
import { movementSources } from "./sources";

const world = useDatabase();
const desk = movementSources(world);
const { approveCorrection, balance, booked, correct, get, post, preview, previewCorrection, proposeCorrection } = desk;

async function paid(amount: string, bankReference: string) {
  const instruction = await desk.play(await desk.paying(amount), ["clerk", "confirm", { bankReference }]);
  return { instruction, entrySeq: (await desk.lastEntry()).seq };
}
async function received(amount: string, reference: string): Promise<number> {
  await booked({ amount, reference });
  return (await desk.lastEntry()).seq;
}
const reconciliation = async () => ok(await get("clerk", "/funds/DEMO01/reconciliation"));
const closingOf = async (date: string) => fen(ok(await get("clerk", `/funds/DEMO01/days/${date}`)).content.bookBalance);

it("a mistyped reference is corrected by two people, on the entry and on the instruction", async () => {
  const { instruction, entrySeq } = await paid("801.00", "HV-8O1");
  const before = await balance();
  const content = await proposeCorrection([{ entrySeq, reference: "HV-801" }]);
  const { items } = await getInbox((await actorById(world.cast.accounts.approver!.id))!);
  expect(items.map(({ text }) => text)).toContain("proposalKinds.correction.awaits");
  expect(outcome(await approveCorrection("clerk", content))).toBe("403 SAME_PERSON");
  expect(outcome(await approveCorrection("approver", { ...content, reason: "别的" }))).toBe("403 BAD_SIGNATURE");
  expect((await desk.lastEntry()).reference).toBe("HV-8O1");

  const answers = await Promise.all(["approver", "clerk2"].map((username) => approveCorrection(username, content)));
  expect(answers.map(outcome).sort()).toEqual(["200", "409 CORRECTION_DECIDED"]);
  expect(await balance()).toBe(before);
  expect((await desk.entries("q=HV-801", "maker")).items).toMatchObject([
    { seq: entrySeq, reference: "HV-801", corrections: [{ from: { reference: "HV-8O1" }, reason: "录入有误" }] },
  ]);
  expect((await reread(desk, instruction)).bankReference).toBe("HV-801");
  expect((await eventsOf(desk, instruction)).slice(-2).map(({ bankReference }: Json) => bankReference)).toEqual([
    "HV-8O1",
    "HV-801",
  ]);
  const charge = { kind: "BANK_CHARGE", amount: "801.00" };
  expect(outcome(await preview({ ...charge, reference: "HV-801" }))).toBe("422 ALREADY_BOOKED");
  expect(outcome(await preview({ ...charge, reference: "HV-8O1" }))).toBe("200");
});

it("frees a booking's wrong reference for the movement that really has it, and swaps two back", async () => {
  const first = await received("802.00", "R-2");
  await correct([{ entrySeq: first, reference: "R-1" }]);
  const second = await received("802.00", "R-2");
  expect(outcome(await previewCorrection([{ entrySeq: second, reference: "r1" }]))).toBe("422 ALREADY_BOOKED");
  await correct([
    { entrySeq: first, reference: "R-2" },
    { entrySeq: second, reference: "R-1" },
  ]);
  expect((await desk.entries("limit=2")).items.map(({ reference }: Json) => reference)).toEqual(["R-1", "R-2"]);
});

it("is refused where it changes nothing, is impossible, or has been overtaken", async () => {
  const entrySeq = await received("803.00", "R-3");
  const refusals = [
    [{ entrySeq }],
    [{ entrySeq: 1, reference: "X" }],
    [{ entrySeq: 99_999, reference: "X" }],
    [{ entrySeq, valueDate: "2026-03-04" }],
    [
      { entrySeq, reference: "X" },
      { entrySeq, reference: "Y" },
    ],
  ];
  const codes = [];
  for (const changes of refusals) codes.push((await previewCorrection(changes)).body.code);
  expect(codes).toEqual([
    "NOTHING_CORRECTED",
    "NOT_CORRECTABLE",
    "NO_SUCH_ENTRY",
    "VALUE_DATE_IN_FUTURE",
    "ENTRY_NAMED_TWICE",
  ]);

  const late = await proposeCorrection([{ entrySeq, reference: "R-4" }]);
  await correct([{ entrySeq, reference: "R-5" }]);
  expect(outcome(await approveCorrection("approver", late))).toBe("409 CORRECTION_OUTDATED");
  expect(outcome(await post("approver", `/corrections/${late.id}/withdraw`))).toBe("403 BOOKING_NOT_YOURS");
  ok(await post("approver", `/corrections/${late.id}/decline`, WHY));
  expect(ok(await get("clerk", "/corrections?status=declined")).items).toMatchObject([{ id: late.id, decided: WHY }]);
  await expect(world.db.correctedEntry.updateMany({ data: { reference: "Z" } })).rejects.toThrow();
});

it("a value date that the statement contradicts is listed, and corrected so that each day agrees with the bank", async () => {
  const { instruction, entrySeq } = await paid("804.00", "HV-804");
  const [closing, before] = [await closingOf("2026-03-03"), await balance()];
  world.clock.set("2026-03-05T09:30:00+08:00");
  ok(await post("clerk", "/funds/DEMO01/statements?filename=s.csv", "日期,流水号,金额\n2026-03-04,HV-804,-804.00"));
  expect((await reconciliation()).misdated).toMatchObject([
    { entrySeq, valueDate: "2026-03-03", bankDate: "2026-03-04" },
  ]);

  await correct([{ entrySeq, valueDate: "2026-03-04" }]);
  expect([await closingOf("2026-03-03"), await closingOf("2026-03-04"), await balance()]).toEqual([
    closing + fen("804.00"),
    before,
    before,
  ]);
  expect(await reconciliation()).toMatchObject({ misdated: [], open: [] });
  expect(ok(await get("clerk", "/funds/DEMO01/days/2026-03-04")).content.breaks).toEqual([]);
  expect((await reread(desk, instruction)).valueDate).toBe("2026-03-04");
  const carried = await desk.lastEntry();
  expect(carried).toMatchObject({ kind: "CORRECTION", corrects: entrySeq, correctable: false });
  expect(outcome(await previewCorrection([{ entrySeq: carried.seq - 1, valueDate: "2026-03-05" }]))).toBe(
    "422 NOT_CORRECTABLE",
  );
});

it("a receipt moved to an earlier day is reversed on that day, and a reversal's own date can be put right", async () => {
  const closing = await closingOf("2026-03-04");
  const entrySeq = await received("805.00", "R-6");
  await correct([{ entrySeq, valueDate: "2026-03-04" }]);
  await booked({ kind: "REVERSAL", entrySeq, amount: undefined });
  expect(await closingOf("2026-03-04")).toBe(closing + fen("805.00"));
  await correct([{ entrySeq: (await desk.lastEntry()).seq, valueDate: "2026-03-04" }]);
  expect(await closingOf("2026-03-04")).toBe(closing);
});

it("an entry weeks from its line is listed too, and matches it once corrected", async () => {
  const { entrySeq } = await paid("806.00", "HV-806");
  world.clock.set("2026-03-25T09:30:00+08:00");
  ok(await post("clerk", "/funds/DEMO01/statements?filename=s.csv", "日期,流水号,金额\n2026-03-24,HV-806,-806.00"));
  expect((await reconciliation()).misdated).toMatchObject([{ entrySeq, bankDate: "2026-03-24" }]);
  await correct([{ entrySeq, valueDate: "2026-03-24" }]);
  expect(await reconciliation()).toMatchObject({ misdated: [], open: [] });
});

it("all of it is on the log, which verifies", async () => {
  const { verdict, ofFund } = auditor(desk);
  expect(await checkIntegrity([world.cast.funds.DEMO01!])).toEqual([]);
  for (const reader of ["auditor", "signer"]) expect(await verdict(await ofFund("DEMO01", reader))).toBe("verified");
});
