import { INSIDERS, type Table } from "../table";

export const table: Table = async () => ({
  "GET /me": [INSIDERS],
  "GET /me/key": [INSIDERS, { screenOnly: true }],
});
