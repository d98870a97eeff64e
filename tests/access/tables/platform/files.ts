import { ok } from "@/tests/support/api";
import { CUSTODIAN, INVALID, MANAGER, READERS, type Table } from "@/tests/access/table";

export const table: Table = async ({ api }) => {
  const { name, sha256 } = ok(await api.post("maker", "/files?filename=a.txt", "成交单"));
  await api.sent({ attachments: [{ name, sha256 }] });
  return {
    "POST /files": [[...MANAGER, ...CUSTODIAN], {}, INVALID],
    "POST /files/zip": [[...MANAGER, ...CUSTODIAN], {}, "422 ATTACHMENT_ZIP_DAMAGED"],
    "GET /files/{sha256}": [READERS, { params: { sha256 } }],
  };
};
