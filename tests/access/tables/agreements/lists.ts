import { changeList } from "@/prisma/demo/lists";
import { PAYEES } from "@/prisma/demo/payees";
import { shareList } from "@/prisma/demo/shared-lists";
import { stage } from "@/prisma/demo/stage";
import { INVALID, MANAGER, READERS, type Table } from "@/tests/access/table";

export const table: Table = async ({ world }) => {
  const players = stage(world.cast);
  const ofBook = { params: { id: (await changeList(players, { kind: "PAYEE", add: [PAYEES.futures] })).id } };
  const sample = { kind: "RELATED_PARTY" as const, fundCode: "DEMO01", add: [{ name: "示例控股集团有限公司" }] };
  const ofFund = { params: { id: (await changeList(players, sample)).id } };
  const shared = async () => {
    const { id } = await shareList(players, {
      kind: "DEPOSIT_BANK",
      name: crypto.randomUUID(),
      fundCodes: [],
      items: [],
    });
    return { params: { id } };
  };
  return {
    "GET /list-entries": [READERS],
    "GET /funds/{code}/payees": [MANAGER, { params: { code: "DEMO01" } }],
    "GET /list-changes": [READERS],
    "POST /list-changes": [MANAGER, {}, INVALID],
    "POST /list-changes/batch": [MANAGER, {}, INVALID],
    "GET /shared-lists": [MANAGER],
    "POST /shared-lists/preview": [MANAGER, {}, INVALID],
    "POST /shared-lists": [MANAGER, {}, INVALID],
    "DELETE /shared-lists/{id}": [["manager-admin"], shared],
    "POST /list-changes/{id}/confirm": [["approver", "custodian-admin"], ofFund, "409 LIST_CHANGE_DECIDED"],
    "POST /list-changes/{id}/confirm book": [["checker", "signer", "manager-admin"], ofBook, "409 LIST_CHANGE_DECIDED"],
    "POST /list-changes/{id}/decline": [
      ["approver", "custodian-admin"],
      { ...ofFund, body: { reason: "有误" } },
      "409 LIST_CHANGE_DECIDED",
    ],
    "POST /list-changes/{id}/withdraw": [MANAGER, ofFund, "409 LIST_CHANGE_DECIDED"],
  };
};
