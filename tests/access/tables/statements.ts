import { beijingDate } from "@/lib/domain/platform/time";
import { ok } from "../../support/api";
import { CUSTODIAN, MANAGER, READERS, type Table } from "../table";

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
    "POST /funds/{code}/expected-items": [PLANNERS, fund],
    "POST /expected-items/{id}/chase": [PLANNERS, item],
    "POST /expected-items/{id}/settle": [PLANNERS, item],
    "POST /expected-items/{id}/cancel": [PLANNERS, item],
    "POST /funds/{code}/statements": [CUSTODY_STAFF, fund],
    "POST /statements/{id}/withdraw": [CUSTODY_STAFF, { params: { id } }],
    "POST /statement-lines/{id}/explain": [CUSTODY_STAFF, { params: { id: line.id } }],
    "GET /funds/{code}/reconciliation": [READERS, fund],
    "POST /funds/{code}/reconciliation/confirm": [CUSTODY_STAFF, fund],
    "GET /funds/{code}/days/{date}": [READERS, day],
    "POST /funds/{code}/days/{date}/bank-balance": [CUSTODY_STAFF, day],
    "POST /funds/{code}/days/{date}/sign": [CUSTODY_STAFF, day],
    "POST /funds/{code}/days/{date}/agree": [["checker", "signer"], day],
    "POST /funds/{code}/days/{date}/dispute": [["checker", "signer"], day],
  };
};
