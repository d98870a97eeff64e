import { INSIDERS, READERS, type Table } from "../table";

export const table: Table = async () => ({
  "POST /deadlines": [INSIDERS],
  "POST /deadlines of a fund": [READERS, { body: { fundCode: "DEMO01" }, namesRecord: true }],
  "POST /demo/clock": [INSIDERS],
});
