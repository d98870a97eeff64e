import { CUSTODIAN, INSIDERS, INVALID, MANAGER, type Table } from "@/tests/access/table";
import { noticeDesk } from "@/tests/agreements/notices/support";
import { ok } from "@/tests/support/api";

const ADMINS = ["manager-admin", "custodian-admin"];

export const table: Table = async ({ world, api }) => {
  // Only when its turn comes: once the rule is on, other tables' notices and terms would be held too.
  let made: Promise<{ params: { id: string } }> | undefined;
  async function hold() {
    ok(await api.post("manager-admin", "/security/second-admin/require"));
    await noticeDesk(world).propose({ fundCodes: ["DEMO03"] });
    return { params: { id: ok(await api.get("manager-admin", "/outgoing")).items[0].id } };
  }
  const held = () => (made ??= hold());
  return {
    "GET /proposals": [[...MANAGER, ...CUSTODIAN]],
    // Each item is guarded by itself.
    "POST /proposals/confirm": [INSIDERS, {}, INVALID],
    "POST /proposals/decline": [INSIDERS, {}, INVALID],
    "POST /proposals/withdraw": [INSIDERS, {}, INVALID],
    "GET /outgoing": [ADMINS],
    "POST /outgoing/{id}/confirm": [["manager-admin"], held, "403 SAME_PERSON"],
    "POST /outgoing/{id}/decline": [["manager-admin"], held, INVALID],
    "POST /outgoing/{id}/withdraw": [["manager-admin"], held],
    "GET /security/second-admin": [ADMINS],
    "POST /security/second-admin/require": [ADMINS],
    "POST /security/second-admin/waive": [ADMINS, {}, INVALID],
  };
};
