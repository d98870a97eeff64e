import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { wireIdOf } from "@/lib/domain/platform/banks/reference";
import { readStatusReport } from "@/lib/formats/iso20022/read-status-report";
import { apiClient, type Json, ok, outcome } from "../../support/api";
import { useDatabase } from "../../support/database";
import { reach, reread } from "../moves";
import { because, statusReport, transactionStatus } from "./status-report";
import { bankDesk } from "./support";

const world = useDatabase();
const api = apiClient(world);
const { handOver, handed, conflictOver } = bankDesk(world, api);

/** A rejection at all three levels, each with these reasons. */
function rejected(onFile: string, onBatch: string, onPayment: string, code = "RJCT") {
  const batch = `<PmtInfSts>RJCT</PmtInfSts>${onBatch}${transactionStatus("E1", code, onPayment)}`;
  const text = statusReport("M1", { group: `<GrpSts>RJCT</GrpSts>${onFile}`, batch });
  return readStatusReport(Buffer.from(text)).statuses[0]!;
}

describe("a rejection", () => {
  it.each([
    ["failed", "", "", because("AC04")],
    ["failed", "", because("AM04"), ""],
    ["failed", because("FF01"), "", ""],
    ["failed", because("NARR", "部分交易被拒绝"), "", because("AC01")],
    ["unknown", "", "", ""],
    ["unknown", because("DU01"), "", ""],
    ["unknown", "", because("DU02"), ""],
    ["unknown", because("DU01"), "", because("AC04")],
    ["unknown", "", "", because("MS03")],
    ["unknown", "", "", because("AB05")],
    ["unknown", "", "", because("ZZ99")],
    ["unknown", because("FF01"), "", because("NARR", "请联系开户行")],
  ])("is %s with %s on the file, %s on the batch and %s on the payment", (expected, ...reasons) => {
    expect(rejected(...reasons).outcome).toBe(expected);
  });

  it.each([
    ...["流水号已存在", "该笔交易已处理", "报文已受理", "重複交易", "报文标识号重复"],
    ...["Payment already paid", "has already been processed", "Message ID is not unique"],
  ])("is unknown for the words %s, even beside a known code", (words) => {
    expect([because("NARR", words), because("FF01", words)].map((why) => rejected("", "", why).outcome)).toEqual([
      "unknown",
      "unknown",
    ]);
  });

  it("never fails a payment with a duplicate at any level", () => {
    const reasons = fc.array(fc.constantFrom("AC01", "AM04", "NARR", "FF01", "XX00"), { maxLength: 2 });
    const duplicate = fc.constantFrom("AM05", "DU01", "DU02", "DU03", "DU04", "DU05", "DUPL", "RF01");
    fc.assert(
      fc.property(fc.tuple(reasons, reasons, reasons), fc.nat(2), duplicate, (levels, place, code) => {
        const [file, batch, payment] = levels.map((codes, level) =>
          [...codes, ...(level === place ? [code] : [])].map((each) => because(each)).join(""),
        );
        expect(rejected(file!, batch!, payment!)).toMatchObject({
          outcome: "unknown",
          reason: expect.stringContaining(code),
        });
      }),
      { seed: 5 },
    );
  });

  it("includes a cancellation", () => {
    expect(["", because("CUST")].map((why) => rejected("", "", why, "CANC").outcome)).toEqual(["unknown", "failed"]);
  });
});

describe("a report", () => {
  const send = (messageId: string, levels: Parameters<typeof statusReport>[1]) =>
    api.post("clerk", "/bank/results/file", statusReport(messageId, levels));
  const effectsOf = async (...report: Parameters<typeof send>) =>
    ok(await send(...report)).results.map(({ effect }: Json) => effect);

  it("that refuses a duplicate above a bare rejection leaves the payment paying, and raises an alarm", async () => {
    const payment = await handed();
    const batch = `<PmtInfSts>RJCT</PmtInfSts>${because("DU02")}${transactionStatus(wireIdOf(payment.id), "RJCT")}`;
    expect(await effectsOf(payment.handover.messageId, { batch })).toEqual(["unclear"]);
    expect((await reread(api, payment)).status).toBe("PAYING");
    expect(await world.db.alarm.count({ where: { kind: "bankUnclear", record: payment.number } })).toBe(2);
  });

  it("may give one payment the bank's reference and then the clearing system's", async () => {
    const payment = await handed();
    const id = wireIdOf(payment.id);
    const batch =
      transactionStatus(id, "ACSC", "<AcctSvcrRef>B2603030001</AcctSvcrRef>") +
      transactionStatus(id, "ACCC", "<ClrSysRef>2026030300012345</ClrSysRef>");
    expect(await effectsOf(payment.handover.messageId, { batch })).toEqual(["executed", "noted"]);
    expect(await effectsOf(payment.handover.messageId, { batch })).toEqual(["repeated", "repeated"]);
    expect([await conflictOver(payment), (await reread(api, payment)).bankReference]).toEqual([
      undefined,
      "B2603030001",
    ]);
  });

  it("may name a payment by its number, if only one in the hand-over or its batch has it", async () => {
    const payments = [
      await reach(api, "PAYING", { number: "N1" }),
      await reach(api, "PAYING", { number: "N1", fundCode: "DEMO02" }),
      await reach(api, "PAYING", { number: "N2" }),
    ];
    const { messageId } = ok(await handOver(...payments));
    const paid = (number: string) =>
      `<TxInfAndSts><OrgnlInstrId>${number}</OrgnlInstrId><TxSts>ACSC</TxSts></TxInfAndSts>`;
    expect(outcome(await send(messageId, { batch: paid("N1") }))).toBe("422 REPORT_AMBIGUOUS");
    expect(outcome(await send(messageId, { batch: paid("N3") }))).toBe("422 REPORT_FOR_OTHER_PAYMENT");
    ok(await send(messageId, { batch: paid("N2") }));
    ok(await send(messageId, { batch: paid("N1"), batchId: `${messageId.slice(0, 30)}-2` }));
    const statuses = await Promise.all(payments.map(async (payment) => (await reread(api, payment)).status));
    expect(statuses).toEqual(["PAYING", "EXECUTED", "EXECUTED"]);
  });
});
