import { READERS, type Table } from "../table";

export const table: Table = async () => ({
  "GET /exports/instructions": [READERS],
});
