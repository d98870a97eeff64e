import { CUSTODIAN, INVALID, MANAGER, type Table } from "@/tests/access/table";
import { ok } from "@/tests/support/api";

const ADMINS = ["manager-admin", "custodian-admin"];

export const table: Table = async ({ api, receiver }) => {
  ok(await api.post("operator", "/allowed-destinations", { destination: receiver }));
  const body = { name: "清算系统", address: receiver, types: ["letter.send"] };
  const hook = { params: { id: ok(await api.post("manager-admin", "/webhooks", body)).id } };
  return {
    "GET /funds/{code}/events": [[...MANAGER, ...CUSTODIAN], { params: { code: "DEMO01" } }],
    "GET /webhooks": [ADMINS],
    "POST /webhooks": [ADMINS, {}, INVALID],
    "GET /webhooks/{id}/deliveries": [["manager-admin"], hook],
    "POST /webhooks/{id}/replay": [["manager-admin"], hook],
    "POST /webhooks/{id}/rotate": [["manager-admin"], hook],
    "POST /webhooks/{id}/end": [["manager-admin"], hook],
  };
};
