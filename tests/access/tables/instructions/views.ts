import { READERS, type Table } from "@/tests/access/table";
import { ok } from "@/tests/support/api";

export const table: Table = async ({ api }) => {
  const { id } = ok(await api.post("maker", "/views", { name: "大额", filter: { min: "1000000" } }));
  return {
    "GET /instructions/totals": [READERS],
    "GET /views": [READERS],
    "POST /views": [READERS, { body: { name: "迟到", filter: { late: "true" } } }],
    "PUT /views/{id}": [["maker"], { params: { id }, body: { name: "百万以上" } }],
    "DELETE /views/{id}": [["maker"], { params: { id } }],
  };
};
