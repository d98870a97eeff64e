import { randomUUID } from "node:crypto";
import { describe, expect, it } from "vitest";
import { wireIdOf } from "@/lib/domain/platform/banks/reference";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { write } from "@/lib/server/platform/write";
import { auditor } from "../audit/evidence/support";
import { accepting, batchItem, eventsOf, fen, reach, reread, WHY } from "../instructions/moves";
import { type Json, ok, outcome, PAYEE } from "../support/api";
import { useDatabase } from "../support/database";
import { movementSources } from "./sources";

const world = useDatabase();
const desk = movementSources(world);
const { act, balance, booked, get, happen, paying, post, preview } = desk;
const confirm = (payment: Json, bankReference: string, extra?: object) =>
  act("clerk", payment, "confirm", { bankReference, ...extra });
const paid = (payment: Json, bankReference?: string) =>
  post("clerk", "/bank/results", { items: [{ endToEndId: wireIdOf(payment.id), outcome: "paid", bankReference }] });
const statusOf = async ({ id }: Json) => ok(await get("clerk", `/bookings/${id}`)).status;
const [ONE, TWO] = [accepting("SAME_MOVEMENT"), accepting("POSSIBLY_BOOKED")];

describe("a returned payment", () => {
  it("is offered on its line, which its bounce then matches", async () => {
    const truth = await happen("credit", "501.00");
    const { id, number } = truth.instruction;
    const line = await desk.lineOf(truth);
    expect(line.returnOf).toEqual([{ id, number, payeeName: PAYEE.name, valueDate: line.date, proposed: false }]);
    expect(ok(await get("maker", "/funds/DEMO01/reconciliation")).open[0].returnOf).toEqual([]);
    const proposed = ok(
      await act("clerk", truth.instruction, "bounce", { ...WHY, bankReference: line.bookAs, valueDate: line.date }),
    );
    expect((await desk.lineOf(truth)).returnOf[0].proposed).toBe(true);
    ok(await act("approver", proposed, "bounce", WHY));
    expect((await desk.day()).lines.at(-1)).toMatchObject({ id: line.id, state: "matched", returnOf: [] });
  });

  it("takes the place, the date and the line of its booking, though the money is spent", async () => {
    const truth = await happen("credit", "502.00");
    await desk.sources.line(truth);
    const { booking, seq } = await desk.lastEntry();
    const reversal = await desk.pending({ kind: "REVERSAL", entrySeq: seq, amount: undefined });
    await booked({ kind: "RESERVE", direction: "out", amount: (await desk.account()).available });
    const spent = await desk.lastEntry();
    world.clock.set("2026-03-04T09:30:00+08:00");

    const refused = await act("clerk", truth.instruction, "bounce", WHY);
    expect(refused.body).toMatchObject({
      code: "POSSIBLY_BOOKED",
      movements: [{ entrySeq: seq, reference: truth.reference }],
    });
    const proposed = ok(await act("clerk", truth.instruction, "bounce", ONE));
    expect(outcome(await act("approver", proposed, "bounce", WHY))).toBe("422 POSSIBLY_BOOKED");
    const bounced = ok(await act("approver", proposed, "bounce", ONE));

    expect((await desk.account()).available).toBe("0.00");
    const [offset, entry] = (await desk.entries("limit=2")).items;
    expect(entry).toMatchObject({ kind: "BOUNCE", valueDate: "2026-03-03", reference: truth.reference });
    expect(offset).toMatchObject({ kind: "REVERSAL", valueDate: "2026-03-03", amount: "-502.00", correctable: false });
    expect([await statusOf(booking), await statusOf(reversal)]).toEqual(["reversed", "declined"]);
    expect(await world.db.statementLine.findFirst({ where: { bookAs: truth.reference } })).toMatchObject({
      entrySeq: entry.seq,
    });
    expect(outcome(await preview({ kind: "REVERSAL", entrySeq: seq }))).toBe("409 ALREADY_REVERSED");
    const { verdict, ofInstruction } = auditor(desk);
    expect(await verdict(await ofInstruction(bounced))).toBe("verified");
    await booked({ kind: "REVERSAL", entrySeq: spent.seq, amount: undefined });
  });

  it("is a second credit only if both signers say so, and never under the receipt's reference", async () => {
    const { instruction } = await happen("credit", "503.00");
    const early = ok(await act("clerk", instruction, "bounce", WHY));
    await booked({ amount: "503.00", reference: "IN-503" });
    const before = await balance();
    expect(outcome(await act("approver", early, "bounce", TWO))).toBe("422 SECOND_CREDIT_NOT_PROPOSED");
    const dismissed = ok(await act("approver", early, "dismiss", WHY));
    expect(outcome(await act("clerk", dismissed, "bounce", { ...TWO, bankReference: "in 503" }))).toBe(
      "422 ALREADY_BOOKED",
    );
    await desk.play(dismissed, ["clerk", "bounce", TWO], ["approver", "bounce", TWO]);
    expect(await balance()).toBe(before + fen("503.00"));
    expect((await eventsOf(desk, instruction)).at(-1).acknowledged).toEqual(["POSSIBLY_BOOKED"]);
  });

  it("is not taken for a receipt that came before the payment left", async () => {
    await booked({ amount: "504.00", valueDate: "2026-03-03" });
    expect(await desk.sources.bounceBlind(await happen("credit", "504.00"))).toBe("200");
  });

  it("stops a receipt of weeks before its bounce was recorded", async () => {
    const truth = await happen("credit", "505.00");
    world.clock.set("2026-04-08T09:30:00+08:00");
    await desk.sources.bounceBlind(truth);
    expect(outcome(await preview({ amount: "505.00", valueDate: "2026-03-05" }))).toBe("422 POSSIBLY_BOOKED");
    expect(outcome(await preview({ amount: "505.00", valueDate: "2026-03-05", distinct: true }))).toBe("200");
  });
});

describe("a payment's reference", () => {
  it("that a booking has is refused, whatever one person acknowledges", async () => {
    const payment = await paying("601.00");
    await booked({ kind: "BANK_CHARGE", amount: "601.00", reference: "HV-601" });
    const before = await desk.account();
    for (const extra of [{}, ONE, TWO])
      expect(outcome(await confirm(payment, "ｈｖ\u200b601", extra))).toBe("422 ALREADY_BOOKED");
    expect(await desk.account()).toEqual(before);
    expect(outcome(await confirm(payment, "HV-602"))).toBe("200");
  });

  it("from the payment system ends a booking that was still pending", async () => {
    const payment = await paying("603.00");
    const booking = await desk.pending({ kind: "BANK_CHARGE", amount: "603.00", reference: "HV-603" });
    ok(await paid(payment, "HV-603"));
    expect(outcome(await desk.approve("approver", booking))).toBe("409 BOOKING_DECIDED");
  });

  it("that another payment has is a warning, within a batch too", async () => {
    const payments = [await paying("604.00"), await paying("604.00"), await paying("605.00")];
    const send = async (extra?: object) => {
      const items = payments.map((payment) =>
        batchItem(desk, "clerk", payment, "confirm", { bankReference: "B-1", ...extra }),
      );
      const { results } = ok(await post("clerk", "/instructions/batch", { items: await Promise.all(items) }));
      return results.map(({ code }: Json) => code ?? "ok");
    };
    expect(await send()).toEqual(["ok", "WARNINGS_UNACKNOWLEDGED", "WARNINGS_UNACKNOWLEDGED"]);
    const { body } = await confirm(payments[1], "b1");
    expect(body.warnings).toMatchObject([{ code: "REFERENCE_IN_USE", instructionId: payments[0].id }]);
    expect(await send(accepting("REFERENCE_IN_USE"))).toEqual(["WRONG_STATUS", "ok", "ok"]);
  });

  it("is not booked again as the batch's total, in either order, though its bank charge is", async () => {
    const charge = { kind: "BANK_CHARGE", reference: "B-1" };
    expect(outcome(await preview({ ...charge, amount: "1813.00" }))).toBe("422 POSSIBLY_BOOKED");
    expect(outcome(await preview({ ...charge, amount: "5.50" }))).toBe("200");
    const payment = await paying("606.00");
    await booked({ kind: "BANK_CHARGE", amount: "1000.00", reference: "B-2" });
    expect(outcome(await confirm(payment, "B-2"))).toBe("422 POSSIBLY_BOOKED");
    expect(outcome(await confirm(payment, "B-2", TWO))).toBe("200");
  });

  it("that comes round again weeks later is another payment's without a word", async () => {
    ok(await confirm(await paying("607.00"), "0001"));
    world.clock.set("2026-05-12T09:30:00+08:00");
    expect(outcome(await confirm(await paying("607.00"), "0001"))).toBe("200");
  });

  it("that the bank did not give leaves a doubt: an alarm for a booking before, a question for one after", async () => {
    const [first, second] = [await paying("608.00"), await paying("609.00")];
    await booked({ kind: "BANK_CHARGE", amount: "608.00" });
    for (const payment of [first, second]) ok(await paid(payment));
    const alarms = await world.db.alarm.findMany({ where: { kind: "paymentPossiblyBooked" } });
    expect(alarms.map(({ record }) => record)).toEqual([first.number, first.number]);
    expect(outcome(await preview({ kind: "BANK_CHARGE", amount: "609.00" }))).toBe("422 POSSIBLY_BOOKED");
  });

  it("from before a restore takes its booking's place at release, and is never left to be paid", async () => {
    const payment = await reach(desk, "REVIEWED", { amount: "610.00" });
    const [id, fundId] = [randomUUID(), world.cast.funds.DEMO01!];
    const lost = { currency: "CNY", amount: "610.00", payeeAccount: PAYEE.account, bankReference: "HV-610" };
    await write(null, [fundId], async (w) => {
      const entered = { enteredById: world.cast.accounts.clerk!.id, enteredAt: w.now };
      await w.tx.lostPayment.create({ data: { id, fundId, ...lost, amount: fen(lost.amount), ...entered } });
      w.record({ log: fundId, kind: "restore.enter", audience: "both", subjectId: id, body: lost });
    });
    await booked({ kind: "BANK_CHARGE", amount: "610.00", reference: "HV-610" });
    const before = await desk.account();
    ok(await act("approver", payment, "release", accepting("PAID_SINCE_BACKUP")));
    expect([(await reread(desk, payment)).status, await desk.account()]).toEqual(["EXECUTED", before]);
  });

  it("is held by the database too", async () => {
    await booked({ kind: "BANK_CHARGE", amount: "611.00", reference: "HV-611" });
    const entry = await world.db.cashEntry.findFirstOrThrow({ where: { reference: "HV-611" } });
    const again = { ...entry, seq: entry.seq + 1, kind: "PAYMENT", sourceId: randomUUID(), reference: "hv611" };
    await expect(world.db.cashEntry.create({ data: again })).rejects.toThrow(/Unique|already booked/);
    expect(await world.db.cashEntry.count({ where: { sourceId: again.sourceId } })).toBe(0);
  });
});

it("of two like bookings that a statement shows as one, the other's second person is asked", async () => {
  const [right, mistyped] = [
    await desk.pending({ amount: "650.00", reference: "B64" }),
    await desk.pending({ amount: "650.00" }),
  ];
  await desk.lineOf({ side: "credit", amount: "650.00", reference: "B64", instruction: null });
  expect(outcome(await desk.approve("approver", mistyped))).toBe("422 POSSIBLY_BOOKED");
  expect(outcome(await desk.approve("approver", right))).toBe("200");
  expect(outcome(await desk.approve("approver", mistyped))).toBe("422 POSSIBLY_BOOKED");
  expect(outcome(await desk.approve("approver", mistyped, { distinct: true }))).toBe("200");
});

describe("an expected receipt", () => {
  async function offered(amount: string) {
    const item = { currency: "CNY", kind: "RECEIPT", amount, date: "2026-05-12", memo: "本息" };
    const { id } = ok(await post("maker", "/funds/DEMO01/expected-items", item));
    const line = await desk.lineOf({ side: "credit", amount, reference: `E-${amount}`, instruction: null });
    expect(await desk.offerLine(line, id)).toMatchObject({ body: { confirmed: 0, awaiting: 1 } });
    return ok(await get("clerk", "/bookings?status=pending")).items[0].content;
  }

  it("is not available on the one signature that confirms its line", async () => {
    const before = await balance();
    const content = await offered("90000000.00");
    expect(outcome(await desk.approve("clerk", content))).toBe("403 SAME_PERSON");
    expect(await balance()).toBe(before);
    ok(await desk.approve("clerk2", content));
    expect(await balance()).toBe(before + fen("90000000.00"));
    expect(await checkIntegrity([world.cast.funds.DEMO01!])).toEqual([]);
  });

  it("loses that signature if its key is reported stolen, as a booking by hand does", async () => {
    const pending = [await offered("701.00"), await desk.pending()];
    await world.db.signingKey.updateMany({
      where: { personId: world.cast.accounts.clerk!.id },
      data: { status: "revoked" },
    });
    for (const content of pending)
      expect(outcome(await desk.approve("approver", content))).toBe("403 PROPOSAL_KEY_REVOKED");
  });
});
