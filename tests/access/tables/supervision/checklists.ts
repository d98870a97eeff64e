import { CUSTODIAN, INSIDERS, INVALID, READERS, type Table } from "@/tests/access/table";

export const table: Table = async () => ({
  "POST /limits/preview": [INSIDERS, {}, INVALID],
  "GET /checklists": [READERS],
  "GET /checklists/due": [CUSTODIAN],
  "POST /checklists/sign": [["clerk", "approver"], {}, INVALID],
});
