import { INVALID, type Table } from "@/tests/access/table";

const MANAGERS_STAFF = ["maker", "checker", "signer"];
const STAFF = [...MANAGERS_STAFF, "clerk", "approver"];

export const table: Table = async () => ({
  "POST /facts": [STAFF, {}, INVALID],
  "POST /pools": [MANAGERS_STAFF, {}, INVALID],
});
