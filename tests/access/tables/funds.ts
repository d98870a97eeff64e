import { READERS, type Table } from "../table";

const fund = { params: { code: "DEMO01" } };

export const table: Table = async () => ({
  "GET /funds": [READERS],
  "POST /funds": [["custodian-admin"]],
  "GET /funds/{code}": [READERS, fund],
  "POST /funds/{code}/confirm": [["manager-admin"], fund],
  "POST /funds/{code}/decline": [["manager-admin"], fund],
  "POST /funds/{code}/withdraw": [["custodian-admin"], fund],
});
