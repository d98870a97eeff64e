import type { Table } from "../table";

export const table: Table = async () => ({
  "POST /imports/preview": [["maker"], { query: "kind=instructions" }],
  "POST /imports/instructions/check": [["maker"]],
  "POST /imports/instructions": [["maker"]],
  "PUT /imports/instructions/mapping": [["maker"]],
  "GET /imports/instructions/template": [["maker"]],
});
