import { CUSTODIAN, INSIDERS, MANAGER, type Table } from "@/tests/access/table";

const PARTIES = [...MANAGER, ...CUSTODIAN];

export const table: Table = async () => ({
  "GET /inbox": [INSIDERS],
  "GET /dashboard": [PARTIES],
  "GET /duties": [PARTIES],
  "GET /live": [PARTIES, { screenOnly: true }],
});
