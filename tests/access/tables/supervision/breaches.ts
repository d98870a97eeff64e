import { INVALID, READERS, type Table } from "@/tests/access/table";
import { breachDesk } from "@/tests/supervision/breaches/support";
import { ok } from "@/tests/support/api";

export const table: Table = async ({ world, api }) => {
  const staff = ["clerk", "approver"];
  const desk = breachDesk(world, api, "DEMO01");
  await desk.judge("2026-03-03", { A: 100 });
  const breaches = await desk.list("task=decide");
  ok(await desk.decide(breaches, "active"));
  return {
    "GET /breaches": [READERS],
    "GET /breach-report": [READERS],
    "GET /exports/breaches": [READERS],
    "GET /exports/breach-report": [READERS],
    "GET /breaches/{id}": [READERS, { params: { id: breaches[0].id } }],
    "POST /breaches/decide": [staff, {}, INVALID],
    "POST /breaches/close": [["approver"], {}, INVALID],
    "GET /funds/{code}/breach-letter": [staff, { params: { code: "DEMO01" } }],
  };
};
