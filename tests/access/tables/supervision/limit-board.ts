import { judgeDueDays } from "@/lib/server/supervision/runs/judge-due";
import { READERS, type Table } from "@/tests/access/table";
import { ok } from "@/tests/support/api";
import { withTheRest } from "@/tests/support/holdings";

export const table: Table = async ({ api }) => {
  const params = { code: "DEMO02" };
  const date = "2026-03-02";
  const items = [
    {
      fundCode: params.code,
      date,
      totalAssets: "1.00",
      liabilities: "0",
      netAssets: "1.00",
      holdings: withTheRest([], "1.00"),
    },
  ];
  async function judged() {
    for (const username of ["maker", "clerk"]) ok(await api.post(username, "/holdings", { items }));
    await judgeDueDays();
    return { params, query: `id=icbc-hybrid/6&date=${date}` };
  }
  return {
    "GET /limits": [READERS],
    "GET /exports/limits": [READERS],
    "GET /funds/{code}/limits": [READERS, { params }],
    "GET /funds/{code}/limits/groups": [READERS, judged],
  };
};
