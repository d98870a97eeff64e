import { READERS, type Row, type Table } from "@/tests/access/table";

const LISTS = ["instructions", "positions", "bookings", "funds", "notices", "lists", "letters", "papers", "deposits"];

export const table: Table = async () => ({
  ...Object.fromEntries(LISTS.map((list): [string, Row] => [`GET /exports/${list}`, [READERS]])),
  "GET /exports/package": [READERS, { query: "to=2000-01-01" }],
  "GET /exports/funds/{code}/entries": [READERS, { params: { code: "DEMO01" } }],
});
