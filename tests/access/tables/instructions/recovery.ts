import { randomUUID } from "node:crypto";
import { CUSTODIAN, INVALID, type Table } from "@/tests/access/table";

export const table: Table = async ({ world: { db, cast, clock } }) => {
  const { id: fundId } = await db.fund.findUniqueOrThrow({ where: { code: "DEMO05" } });
  const [at, clerk, approver] = [clock.now(), cast.accounts.clerk!.id, cast.accounts.approver!.id];
  // Both are over, so that other tables can still release the fund's payments.
  const signed = { declaredById: clerk, approvedById: approver, approvedAt: at };
  await db.reconciliation.create({ data: { id: randomUUID(), fundId, backupTakenAt: at, restoredAt: at, ...signed } });
  const paid = { fundId, currency: "CNY", amount: 1n, payeeAccount: "1", bankReference: "1" };
  const { id } = await db.lostPayment.create({
    data: { id: randomUUID(), ...paid, enteredById: clerk, enteredAt: at, closedAt: at },
  });
  const fund = { params: { code: "DEMO05" } };
  return {
    "GET /reconciliations": [CUSTODIAN],
    "GET /reconciliations/{code}": [CUSTODIAN, fund],
    "POST /reconciliations/{code}/payments": [["clerk", "approver"], fund, INVALID],
    "POST /lost-payments/{id}/withdraw": [["clerk", "approver"], { params: { id } }, INVALID],
    "POST /reconciliations/{code}/declare": [["clerk"], fund, INVALID],
    "POST /reconciliations/{code}/approve": [["approver"], fund, "409 NOTHING_TO_RECONCILE"],
  };
};
