import type { Table } from "@/tests/access/table";
import { ok } from "@/tests/support/api";

export const table: Table = async ({ api }) => {
  const instructionId = (await api.draft()).id;
  const { id } = ok(await api.post("maker", "/templates", { instructionId, name: "月度佣金" }));
  return {
    "GET /templates": [["maker"]],
    "POST /templates": [["maker"], { body: { instructionId, name: "审计费" }, namesRecord: true }],
    "DELETE /templates/{id}": [["maker"], { params: { id } }],
  };
};
