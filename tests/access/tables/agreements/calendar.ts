import { INSIDERS, INVALID, READERS, type Table } from "@/tests/access/table";

export const table: Table = async () => ({
  "GET /calendar": [INSIDERS],
  "GET /calendar/changes": [INSIDERS, { query: "year=2026" }],
  "GET /calendar/affected": [READERS],
  "POST /calendar/years": [["operator"], {}, INVALID],
  "POST /calendar/confirmations": [["operator"], {}, INVALID],
  "POST /calendar/closures": [["operator"], {}, INVALID],
});
