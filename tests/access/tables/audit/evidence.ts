import { CUSTODIAN, READERS, type Table } from "@/tests/access/table";

export const table: Table = async ({ api }) => {
  const fund = { params: { code: "DEMO04" } };
  return {
    "GET /log-key": ["public"],
    "GET /verifier": ["public"],
    "GET /instructions/{id}/evidence": [READERS, { params: { id: (await api.sent({ fundCode: "DEMO04" })).id } }],
    "GET /instructions/{id}/evidence unsent": [
      READERS.filter((name) => !CUSTODIAN.includes(name)),
      { params: { id: (await api.draft({ fundCode: "DEMO04" })).id } },
    ],
    "GET /funds/{code}/evidence": [READERS, { ...fund, query: "from=2026-03-01&to=2026-03-31" }],
    "GET /funds/{code}/checkpoints": [READERS, fund],
    "GET /funds/{code}/checkpoint": [READERS, fund],
    "GET /funds/{code}/consistency": [READERS, { ...fund, query: "from=1&to=2" }],
    "GET /funds/{code}/integrity-checks": [READERS, fund],
    "POST /funds/{code}/integrity-checks": [READERS, fund],
  };
};
