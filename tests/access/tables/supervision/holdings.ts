import { INVALID, READERS, type Table } from "@/tests/access/table";

export const table: Table = async () => ({
  "POST /holdings": [["maker", "clerk"], {}, INVALID],
  "GET /holdings": [READERS],
  "GET /funds/{code}/holdings/{date}": [READERS, { params: { code: "DEMO02", date: "2026-02-27" } }],
  "GET /imports/trades/template": [["maker", "clerk"]],
  "POST /trades/none": [["maker", "clerk"], {}, INVALID],
  "POST /trades": [["maker", "clerk"], {}, INVALID],
});
