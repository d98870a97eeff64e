import { decideMatter, proposeMatter } from "@/prisma/demo/matters";
import { stage } from "@/prisma/demo/stage";
import { CUSTODIAN, INSIDERS, INVALID, MANAGER, READERS, type Table } from "@/tests/access/table";
import { uploadNote } from "@/tests/instructions/exceptions/support";

const PARTIES = [...MANAGER, ...CUSTODIAN];
const DECIDED = "409 PROPOSAL_DECIDED";

export const table: Table = async ({ world, api }) => {
  const players = stage(world.cast);
  async function deliver(kind: string, thing: string) {
    const values = { thing, date: "2026-02-28", file: await uploadNote(api, "maker", thing) };
    const content = await proposeMatter(players, "maker", "DEMO01", { kind, values });
    await decideMatter(players, "approver", content);
    return { params: { id: content.id }, body: { reason: "有误" } };
  }
  const [report, register] = [await deliver("report", "monthly"), await deliver("register", "registerOfDay")];
  return {
    "GET /matter-kinds": [READERS],
    "GET /matters": [READERS],
    "GET /matters/{id}": [READERS, { params: report.params }],
    "GET /matters/{id}/opinion": [READERS, { params: report.params }],
    "GET /prints/opinions": [READERS, { query: "thing=monthly&date=2026-02-28&fund=DEMO01", namesRecord: true }],
    "POST /matters/preview": [PARTIES, {}, INVALID],
    "POST /matters/batch": [PARTIES, {}, INVALID],
    "POST /funds/{code}/matters": [PARTIES, { params: { code: "DEMO01" } }, INVALID],
    "POST /matters/{id}/confirm": [["approver"], report, DECIDED],
    "POST /matters/{id}/decline": [["approver"], report, DECIDED],
    "POST /matters/{id}/withdraw": [MANAGER, report, DECIDED],
    "POST /reports/deadlines": [INSIDERS, {}, INVALID],
    "GET /reports": [PARTIES],
    "GET /archive": [READERS],
    "GET /register-readers": [PARTIES],
    "PUT /register-readers": [["manager-admin", "custodian-admin"], { screenOnly: true }, INVALID],
    "POST /registers/{id}/open": [PARTIES, { params: register.params, screenOnly: true }, "403 NOT_A_REGISTER_READER"],
  };
};
