import { CUSTODIAN, INSIDERS, READERS, type Table } from "../table";

export const table: Table = async ({ api }) => {
  const { id } = await api.sent();
  const sent = { params: { id } };
  const inFund = { body: { fundCode: "DEMO01" }, namesRecord: true };
  return {
    "POST /instructions": [["maker"], inFund],
    "POST /instructions/preview": [["maker"], inFund],
    "GET /instructions": [READERS],
    // Each item is guarded by itself.
    "POST /instructions/batch": [INSIDERS],
    "GET /instructions/{id}": [READERS, sent],
    "GET /instructions/{id} unsent": [
      READERS.filter((name) => !CUSTODIAN.includes(name)),
      { params: { id: (await api.draft()).id } },
    ],
    "GET /instructions/{id}/events": [READERS, sent],
    "GET /instructions/{id}/checks": [READERS, sent],
    "POST /instructions/{id}/{action} cancel": [["maker", "signer"], { params: { id, action: "cancel" } }],
    "POST /instructions/{id}/{action} release": [["approver"], { params: { id, action: "release" } }],
  };
};
