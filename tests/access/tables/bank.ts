import { because, statusReport } from "../../instructions/bank/status-report";
import { bankDesk } from "../../instructions/bank/support";
import { ok } from "../../support/api";
import type { Table } from "../table";

const DESK = ["clerk", "approver"];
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
    "POST /bank/payments/{id}/by-hand": [DESK, { params: { id: payment.id } }],
    "GET /bank/payments": [DESK],
    "POST /bank/handovers": [DESK, { body: { instructionIds: [] } }],
    "GET /bank/handovers": [DESK],
    "GET /bank/handovers/{id}": [DESK, handover],
    "GET /bank/handovers/{id}/file": [DESK, handover],
    "POST /bank/results": [DESK],
    "POST /bank/results/file": [DESK],
    "GET /bank/results/{id}/file": [DESK, conflict],
    "GET /bank/conflicts": [DESK],
    "POST /bank/conflicts/{id}/propose": [DESK, conflict],
    "POST /bank/conflicts/{id}/resolve": [["approver"], { ...conflict, body: { signature: 1 } }],
    "GET /payment-systems": [ADMINS],
    "POST /payment-systems/{id}/propose": [ADMINS, { ...token, body: { signature: 1 } }],
    "POST /payment-systems/{id}/confirm": [ADMINS, { ...token, body: { signature: 1 } }],
    "POST /payment-systems/{id}/withdraw": [ADMINS, token],
    "GET /bank-settings": [[...DESK, ...ADMINS]],
    "POST /bank-settings": [ADMINS],
  };
};
