import { INSIDERS, INVALID, type Table } from "@/tests/access/table";

export const table: Table = async () => ({
  "GET /openapi.json": ["public"],
  "POST /setup": ["public", {}, INVALID],
  "GET /clock": [INSIDERS],
  "POST /demo/clock": [INSIDERS, {}, INVALID],
});
