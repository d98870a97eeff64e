import { describe, expect, it } from "vitest";
import { fromDecimal } from "@/lib/domain/platform/money/money";
import { stage } from "@/prisma/demo/stage";
import { ok, outcome } from "../support/api";
import { useDatabase } from "../support/database";
import { cashDesk } from "./support";

const database = useDatabase();
const desk = cashDesk(database);
const { get, post, account, booked, pending, preview, approve, lastEntry } = desk;
const balance = async () => fromDecimal((await account()).balance, "CNY");
const released = async (changes?: object) =>
  desk.play(await desk.sent(changes), ["clerk", "review"], ["approver", "release"]);

describe("a booking", () => {
  it("reaches the balance only when a second person approves it, and only once", async () => {
    const before = await balance();
    const content = await pending({ amount: "１,234.50" });
    expect(outcome(await approve("clerk", content))).toBe("403 SAME_PERSON");
    expect(outcome(await approve("custodian-admin", content))).toBe("403 ROLE_REQUIRED");
    expect(outcome(await approve("approver", { ...content, amount: "1.00" }))).toBe("403 BAD_SIGNATURE");
    expect(await balance()).toBe(before);

    const answers = await Promise.all([approve("clerk2", content), approve("approver", content)]);
    expect(answers.map(outcome).sort()).toEqual(["200", "409 BOOKING_DECIDED"]);
    expect(await balance()).toBe(before + 123450n);
    expect(
      await database.db.logEntry.findMany({ where: { subjectId: content.id }, orderBy: { seq: "asc" } }),
    ).toMatchObject([
      { kind: "booking.propose", audience: "custodian" },
      { kind: "booking.approve", audience: "both", body: { cash: { kind: "RECEIPT", amount: "1234.50" } } },
    ]);
  });

  it("is entered once for one signature, and not at all without it", async () => {
    const draft = desk.bookingDraft();
    const { content } = ok(await preview(draft));
    const body = await stage(database.cast).signed("clerk", "booking.propose", content, draft);
    const enter = async (sent: object) => outcome(await post("clerk", "/funds/DEMO01/bookings", sent));
    expect(await enter({ ...body, amount: "900.00" })).toBe("403 BAD_SIGNATURE");
    expect(await enter(body)).toBe("201");
    ok(await post("clerk", `/bookings/${draft.id}/withdraw`));
    expect(await enter(body)).toBe("409 BOOKING_ID_TAKEN");
  });

  it("is declined by a colleague with a reason, and withdrawn only by its clerk", async () => {
    const content = await pending();
    const path = `/bookings/${content.id}`;
    expect(outcome(await post("clerk2", `${path}/withdraw`))).toBe("403 BOOKING_NOT_YOURS");
    expect(outcome(await post("approver", `${path}/decline`))).toBe("422 INVALID");
    ok(await post("approver", `${path}/decline`, { reason: "与回单不符" }));
    expect(ok(await get("clerk", path))).toMatchObject({
      status: "declined",
      decided: { reason: "与回单不符" },
      actions: [],
    });
    expect(outcome(await approve("clerk2", content))).toBe("409 BOOKING_DECIDED");
  });

  it.each([
    [{ amount: "0" }, "amount", "AMOUNT_ZERO"],
    [{ amount: "-5" }, "amount", "AMOUNT_NEGATIVE"],
    [{ amount: "1.005" }, "amount", "AMOUNT_DECIMALS"],
    [{ valueDate: "2026-03-04" }, "valueDate", "VALUE_DATE_IN_FUTURE"],
    [{ valueDate: "2025-03-03" }, "valueDate", "VALUE_DATE_TOO_EARLY"],
    [{ kind: "RESERVE" }, "direction", "REQUIRED"],
    [{ direction: "out" }, "direction", "BOOKING_DIRECTION"],
    [{ currency: "USD" }, "currency", "NO_ACCOUNT"],
    [{ reference: " " }, "reference", "REQUIRED"],
  ])("refuses %j beside its field", async (changes, field, code) => {
    expect(await preview(changes)).toMatchObject({ status: 422, body: { fields: [{ field, code }] } });
  });

  it("refuses a bank line that is already there, however it is retyped", async () => {
    await pending({ reference: "AB-001" });
    expect(outcome(await preview({ reference: "ａb 001" }))).toBe("422 ALREADY_BOOKED");
    expect(outcome(await preview({ reference: "AB-001", amount: "100.01" }))).toBe("200");
    await desk.play(await released({ amount: "77.00" }), ["clerk", "confirm", { bankReference: "pay-77" }]);
    expect(outcome(await preview({ kind: "BANK_CHARGE", amount: "77.00", reference: "PAY77" }))).toBe(
      "422 ALREADY_BOOKED",
    );
  });

  it("keeps within both people's caps, for debits too", async () => {
    await database.db.person.update({ where: { username: "clerk2" }, data: { caps: { CNY: "99.99" } } });
    const charge = { kind: "BANK_CHARGE" };
    expect(outcome(await preview(charge, "clerk2"))).toBe("403 OVER_CAP");
    expect(outcome(await approve("clerk2", await pending(charge)))).toBe("403 OVER_CAP");
    expect(outcome(await approve("clerk2", await pending({ ...charge, amount: "99.99" })))).toBe("200");
  });

  it("never takes more than is available, held money included", async () => {
    await released({ fundCode: "DEMO02" });
    const { balance, available } = await account("DEMO02");
    const debit = { fundCode: "DEMO02", kind: "EXCHANGE_SETTLEMENT", direction: "out" };
    expect(outcome(await approve("approver", await pending({ ...debit, amount: balance })))).toBe(
      "422 INSUFFICIENT_FUNDS",
    );
    await booked({ ...debit, amount: available });
    expect((await account("DEMO02")).available).toBe("0.00");
  });
});

describe("a reversal", () => {
  it("undoes a booking once, and frees its bank reference", async () => {
    const before = await balance();
    await booked({ reference: "WRONG1" });
    const reversal = { kind: "REVERSAL", entrySeq: (await lastEntry()).seq };
    const content = await pending(reversal);
    expect(await lastEntry()).toMatchObject({ reversal: "pending", reversible: false });
    expect(outcome(await preview(reversal))).toBe("409 ALREADY_REVERSED");
    ok(await approve("approver", content));
    expect(await balance()).toBe(before);
    expect(outcome(await preview(reversal))).toBe("409 ALREADY_REVERSED");
    expect(outcome(await preview({ ...reversal, entrySeq: (await lastEntry()).seq }))).toBe("422 NOT_REVERSIBLE");
    expect(outcome(await preview({ reference: "WRONG1" }))).toBe("200");
  });

  it("is never of an instruction's payment or the opening balance", async () => {
    await desk.play(await released(), ["clerk", "confirm", { bankReference: "PAID1" }]);
    const payment = await lastEntry();
    expect(payment).toMatchObject({ kind: "PAYMENT", reversible: false, instruction: { number: expect.any(String) } });
    expect((await preview({ kind: "REVERSAL", entrySeq: payment.seq })).body.detail).toContain("record a bounce");
    expect(outcome(await preview({ kind: "REVERSAL", entrySeq: 1 }))).toBe("422 NOT_REVERSIBLE");
  });
});

describe("a receipt", () => {
  it("resumes a waiting redemption where the terms say so, and no other type", async () => {
    const waiting = async (type: string) => desk.play(await desk.sent({ type }), ["clerk", "await-funds"]);
    const [redemption, other] = [await waiting("REDEMPTION"), await waiting("OTHER")];
    const statuses = () =>
      Promise.all([redemption, other].map(async ({ id }) => ok(await get("clerk", `/instructions/${id}`)).status));
    await booked({ kind: "RESERVE", direction: "out", amount: (await account()).available });
    expect(ok(await get("maker", "/positions")).items[0]).toMatchObject({
      inFlight: { count: 2 },
      shortToday: expect.any(String),
    });
    await booked({ amount: "1.00" });
    expect(await statuses()).toEqual(["AWAITING_FUNDS", "AWAITING_FUNDS"]);
    await booked({ amount: "1000000.00" });
    expect(await statuses()).toEqual(["RECEIVED", "AWAITING_FUNDS"]);
  });
});
