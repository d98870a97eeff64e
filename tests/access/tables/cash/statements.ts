import { beijingDate } from "@/lib/domain/platform/time";
import { ok } from "@/tests/support/api";
import { CUSTODIAN, INVALID, MANAGER, READERS, type Table } from "@/tests/access/table";

const CUSTODY_STAFF = ["clerk", "approver"];
const PLANNERS = ["maker", "checker", "signer", ...CUSTODY_STAFF];

export const table: Table = async ({ world, api }) => {
  const date = beijingDate(world.clock.now());
  const fund = { params: { code: "DEMO01" } };
  const day = { params: { code: "DEMO01", date } };
  const expected = { currency: "CNY", kind: "INTEREST", amount: "7.77", date, memo: "利息" };
  const item = { params: { id: ok(await api.post("maker", "/funds/DEMO01/expected-items", expected)).id } };
  const { id } = ok(await api.post("clerk", "/funds/DEMO01/statements?filename=s.csv", `日期,金额\n${date},-8.88`));
  const line = await world.db.statementLine.findFirstOrThrow({ where: { statementId: id } });
  return {
    "GET /forecasts": [[...MANAGER, ...CUSTODIAN]],
    "GET /funds/{code}/forecast": [[...MANAGER, ...CUSTODIAN], fund],
    "GET /funds/{code}/expected-items": [READERS, fund],
    "POST /funds/{code}/expected-items": [PLANNERS, fund, INVALID],
    "POST /expected-items/{id}/chase": [PLANNERS, item, INVALID],
    "POST /expected-items/{id}/settle": [PLANNERS, item, INVALID],
    "POST /expected-items/{id}/cancel": [PLANNERS, item, INVALID],
    "POST /funds/{code}/statements": [CUSTODY_STAFF, fund, INVALID],
    "POST /statements/{id}/withdraw": [CUSTODY_STAFF, { params: { id } }, INVALID],
    "POST /statement-lines/{id}/explain": [CUSTODY_STAFF, { params: { id: line.id } }, INVALID],
    "GET /funds/{code}/reconciliation": [READERS, fund],
    "POST /funds/{code}/reconciliation/confirm": [CUSTODY_STAFF, fund, INVALID],
    "GET /funds/{code}/days/{date}": [READERS, day],
    "POST /funds/{code}/days/{date}/bank-balance": [CUSTODY_STAFF, day, INVALID],
    "POST /funds/{code}/days/{date}/sign": [CUSTODY_STAFF, day, INVALID],
    "POST /funds/{code}/days/{date}/agree": [["checker", "signer"], day, INVALID],
    "POST /funds/{code}/days/{date}/dispute": [["checker", "signer"], day, INVALID],
  };
};
