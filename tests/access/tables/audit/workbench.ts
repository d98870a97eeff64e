import { type Probe, type Row, type Table } from "@/tests/access/table";

const WORKBENCH: Record<string, Probe> = {
  "reports/{name}": { params: { name: "role-grants" } },
  powers: { query: "fund=DEMO01" },
  "powers/period": {},
  cash: { query: "fund=DEMO01" },
  sample: { query: "seed=1" },
  log: {},
};

export const table: Table = async () => ({
  "GET /exports/audit/sample/package": [["auditor"], { query: "seed=1&size=1" }],
  ...Object.fromEntries(
    Object.entries(WORKBENCH).flatMap(([path, probe]) =>
      ["/audit", "/exports/audit"].map((root): [string, Row] => [`GET ${root}/${path}`, [["auditor"], probe]]),
    ),
  ),
});
