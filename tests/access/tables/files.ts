import { ok } from "../../support/api";
import { CUSTODIAN, MANAGER, READERS, type Table } from "../table";

export const table: Table = async ({ api }) => {
  const { name, sha256 } = ok(await api.post("maker", "/files?filename=a.txt", "成交单"));
  await api.sent({ attachments: [{ name, sha256 }] });
  return {
    "POST /files": [[...MANAGER, ...CUSTODIAN]],
    "GET /files/{sha256}": [READERS, { params: { sha256 } }],
  };
};
