import { because, statusReport } from "@/tests/instructions/bank/status-report";
import { bankDesk } from "@/tests/instructions/bank/support";
import { ok } from "@/tests/support/api";
import { INVALID, type Table } from "@/tests/access/table";

const CUSTODY_STAFF = ["clerk", "approver"];
const ADMINS = ["custodian-admin"];

export const table: Table = async ({ world, api }) => {
  const desk = bankDesk(world, api);
  const payment = await desk.handed({ amount: "8170.19" });
  await desk.answer(payment, "paid");
  ok(
    await api.post(
      "clerk",
      "/bank/results/file",
      statusReport(payment.handover.messageId, { group: `<GrpSts>RJCT</GrpSts>${because("AC04")}` }),
    ),
  );
  const handover = { params: { id: payment.handover.id } };
  const conflict = { params: { id: (await desk.conflictOver(payment)).id } };
  const [{ content }] = ok(await api.get("custodian-admin", "/payment-systems")).items.slice(-1);
  const token = { params: { id: content.tokenId } };
  return {
    "POST /bank/payments/{id}/by-hand": [CUSTODY_STAFF, { params: { id: payment.id } }, "409 ALREADY_HANDED_OVER"],
    "GET /bank/payments": [CUSTODY_STAFF],
    "POST /bank/handovers": [CUSTODY_STAFF, { body: { instructionIds: [] } }, INVALID],
    "GET /bank/handovers": [CUSTODY_STAFF],
    "GET /bank/handovers/{id}": [CUSTODY_STAFF, handover],
    "GET /bank/handovers/{id}/file": [CUSTODY_STAFF, handover],
    "POST /bank/results": [CUSTODY_STAFF, {}, INVALID],
    "POST /bank/results/file": [CUSTODY_STAFF, {}, "422 XML_MALFORMED"],
    "GET /bank/results/{id}/file": [CUSTODY_STAFF, conflict],
    "GET /bank/conflicts": [CUSTODY_STAFF],
    "POST /bank/conflicts/{id}/propose": [CUSTODY_STAFF, conflict, INVALID],
    "POST /bank/conflicts/{id}/resolve": [["approver"], { ...conflict, body: { signature: 1 } }, INVALID],
    "GET /payment-systems": [ADMINS],
    "POST /payment-systems/{id}/propose": [ADMINS, { ...token, body: { signature: 1 } }, INVALID],
    "POST /payment-systems/{id}/confirm": [ADMINS, { ...token, body: { signature: 1 } }, INVALID],
    "POST /payment-systems/{id}/withdraw": [ADMINS, token, "409 REGISTRATION_CHANGED"],
    "GET /bank-settings": [[...CUSTODY_STAFF, ...ADMINS]],
    "POST /bank-settings": [ADMINS, {}, INVALID],
  };
};
