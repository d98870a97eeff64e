import { letterDesk } from "../../instructions/exceptions/support";
import { ok } from "../../support/api";
import { CUSTODIAN, MANAGER, READERS, type Table } from "../table";

export const table: Table = async ({ world, api }) => {
  const parties = [...MANAGER, ...CUSTODIAN];
  const letter = { params: { id: ok(await letterDesk(world, api).send("approver")).id } };
  return {
    "GET /letters": [READERS],
    "GET /funds/{code}/letter-dates": [parties, { params: { code: "DEMO01" } }],
    "POST /letters": [parties, { body: { fundCode: "DEMO01" }, namesRecord: true }],
    "GET /letters/{id}": [READERS, letter],
    "POST /letters/{id}/reply": [parties, letter],
    "POST /letters/{id}/recheck": [parties, letter],
    "POST /letters/{id}/report": [parties, letter],
    "POST /letters/{id}/withdraw": [parties, letter],
  };
};
