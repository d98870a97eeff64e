import { CUSTODIAN, READERS, type Table } from "../table";

export const table: Table = async ({ world }) => {
  const { id } = await world.db.notice.findFirstOrThrow({ where: { number: "示例授字第001号" } });
  const notice = { params: { id } };
  return {
    "GET /notices": [READERS],
    "POST /notices/preview": [["manager-admin"]],
    "POST /notices": [["manager-admin"]],
    "GET /notices/{id}": [READERS, notice],
    "POST /notices/{id}/confirm": [["custodian-admin", "approver"], notice],
    "POST /notices/{id}/decline": [["custodian-admin", "approver"], notice],
    "POST /notices/{id}/withdraw": [["manager-admin"], notice],
    "POST /notices/{id}/original": [CUSTODIAN, notice],
  };
};
