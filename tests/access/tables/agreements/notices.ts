import { CUSTODIAN, INVALID, READERS, type Table } from "@/tests/access/table";

export const table: Table = async ({ world }) => {
  const { id } = await world.db.notice.findFirstOrThrow({ where: { number: "示例授字第001号" } });
  const notice = { params: { id } };
  return {
    "GET /key-call-backs": [["manager-admin", "custodian-admin", "approver"]],
    "GET /notices": [READERS],
    "POST /notices/preview": [["manager-admin"], {}, INVALID],
    "POST /notices": [["manager-admin"], {}, INVALID],
    "GET /notices/{id}": [READERS, notice],
    "POST /notices/{id}/confirm": [["custodian-admin", "approver"], notice, INVALID],
    "POST /notices/{id}/decline": [["custodian-admin", "approver"], notice, INVALID],
    "POST /notices/{id}/withdraw": [["manager-admin"], notice, INVALID],
    "POST /notices/{id}/original": [CUSTODIAN, notice, "409 NOTICE_ORIGINAL_NOT_AWAITED"],
  };
};
