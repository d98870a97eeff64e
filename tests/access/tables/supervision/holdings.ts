import { INVALID, type Table } from "@/tests/access/table";

export const table: Table = async () => ({
  "POST /holdings": [["maker", "clerk"], {}, INVALID],
  "POST /trades": [["maker", "clerk"], {}, INVALID],
});
