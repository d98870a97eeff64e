import { letterDesk } from "@/tests/instructions/exceptions/support";
import { ok } from "@/tests/support/api";
import { CUSTODIAN, INVALID, MANAGER, READERS, type Table } from "@/tests/access/table";

export const table: Table = async ({ world, api }) => {
  const parties = [...MANAGER, ...CUSTODIAN];
  const letter = { params: { id: ok(await letterDesk(world, api).send("approver")).id } };
  return {
    "GET /letters": [READERS],
    "GET /funds/{code}/letter-dates": [parties, { params: { code: "DEMO01" } }],
    "POST /letters": [parties, { body: { fundCode: "DEMO01" }, namesRecord: true }, INVALID],
    "GET /letters/{id}": [READERS, letter],
    "POST /letters/{id}/reply": [parties, letter, INVALID],
    "POST /letters/{id}/recheck": [parties, letter, INVALID],
    "POST /letters/{id}/report": [parties, letter, INVALID],
    "POST /letters/{id}/withdraw": [parties, letter, INVALID],
  };
};
