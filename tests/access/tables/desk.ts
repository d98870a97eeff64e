import { randomUUID } from "node:crypto";
import { ok } from "../../support/api";
import type { Table } from "../table";

const ADMINS = ["manager-admin", "custodian-admin"];
// Nothing is sent: these tests run no jobs.
const ORIGIN = "http://127.0.0.1:9";

export const table: Table = async ({ api }) => {
  const instructionId = (await api.draft()).id;
  const made = async (username: string, path: string, body: object) => ({
    params: { id: ok(await api.post(username, path, body)).id },
  });
  const template = () => made("maker", "/templates", { instructionId, name: randomUUID() });
  const allowed = () => made("operator", "/allowed-destinations", { destination: ORIGIN });
  const channel = async () => {
    await allowed();
    return made("manager-admin", "/delivery-channels", { kind: "wecom", name: "运营群", address: `${ORIGIN}/send` });
  };
  return {
    "GET /templates": [["maker"]],
    "POST /templates": [["maker"], { body: { instructionId }, namesRecord: true }],
    "DELETE /templates/{id}": [["maker"], template],
    "GET /allowed-destinations": [["operator", ...ADMINS]],
    "POST /allowed-destinations": [["operator"]],
    "DELETE /allowed-destinations/{id}": [["operator"], allowed],
    "GET /delivery-channels": [ADMINS],
    "POST /delivery-channels": [ADMINS],
    "POST /delivery-channels/{id}/test": [["manager-admin"], channel],
    "DELETE /delivery-channels/{id}": [["manager-admin"], channel],
  };
};
