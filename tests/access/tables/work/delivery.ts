import { INVALID, type Table } from "@/tests/access/table";
import { ok } from "@/tests/support/api";

const ADMINS = ["manager-admin", "custodian-admin"];

export const table: Table = async ({ api, receiver }) => {
  const made = async (username: string, path: string, body: object) => ({
    params: { id: ok(await api.post(username, path, body)).id },
  });
  const allowed = () => made("operator", "/allowed-destinations", { destination: receiver });
  const channel = async () => {
    await allowed();
    return made("manager-admin", "/delivery-channels", { kind: "wecom", name: "运营群", address: `${receiver}/send` });
  };
  return {
    "GET /allowed-destinations": [["operator", ...ADMINS]],
    "POST /allowed-destinations": [["operator"], {}, INVALID],
    "DELETE /allowed-destinations/{id}": [["operator"], allowed],
    "GET /delivery-channels": [ADMINS],
    "POST /delivery-channels": [ADMINS, {}, INVALID],
    "POST /delivery-channels/{id}/test": [["manager-admin"], channel],
    "DELETE /delivery-channels/{id}": [["manager-admin"], channel],
  };
};
