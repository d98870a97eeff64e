import { INSIDERS, READERS, type Table } from "../table";

export const table: Table = async () => ({
  "GET /calendar": [INSIDERS],
  "GET /calendar/changes": [INSIDERS, { query: "year=2026" }],
  "GET /calendar/affected": [READERS],
  "POST /calendar/years": [["operator"]],
  "POST /calendar/confirmations": [["operator"]],
  "POST /calendar/closures": [["operator"]],
});
