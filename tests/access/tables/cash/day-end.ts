import { INVALID, READERS, type Table } from "@/tests/access/table";

const CUSTODY_STAFF = ["clerk", "approver"];

export const table: Table = async () => ({
  "GET /day-end": [READERS],
  "POST /day-end/statements": [CUSTODY_STAFF, {}, INVALID],
  "POST /day-end/no-movements": [CUSTODY_STAFF, {}, INVALID],
  "GET /day-end/matches": [CUSTODY_STAFF],
  "POST /day-end/matches": [CUSTODY_STAFF, {}, INVALID],
  "POST /day-end/sign": [CUSTODY_STAFF, {}, INVALID],
  "POST /day-end/agree": [["checker", "signer"], {}, INVALID],
  "GET /day-end/references/template": [CUSTODY_STAFF],
});
