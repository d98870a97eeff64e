import { CUSTODIAN, INVALID, MANAGER, READERS, type Table } from "@/tests/access/table";

export const table: Table = async ({ api }) => {
  const parties = [...MANAGER, ...CUSTODIAN];
  const sent = { params: { id: (await api.sent({ purpose: "例外处理" })).id } };
  const draft = { params: { id: (await api.draft()).id } };
  return {
    "GET /instructions/{id}/line": [parties, sent],
    "POST /instructions/{id}/keep": [["maker", "checker", "signer"], sent, INVALID],
    "POST /instructions/{id}/correct": [["maker", "signer"], sent, INVALID],
    "GET /instructions/{id}/corrections": [READERS, sent],
    "GET /instructions/{id}/faults": [READERS, sent],
    "GET /instructions/{id}/messages": [READERS, sent],
    "POST /instructions/{id}/messages": [parties, sent, INVALID],
    "POST /instructions/{id}/messages draft": [MANAGER, draft, INVALID],
  };
};
