import { INVALID, MANAGER, type Table } from "@/tests/access/table";
import { noticeDesk } from "@/tests/agreements/notices/support";
import { newSystem } from "@/tests/exchange/connections/support";

export const table: Table = async ({ world }) => {
  // For a fund whose notices no other table touches, and far ahead, so that it is in nobody's way.
  const desk = noticeDesk(world);
  const statedEffectiveAt = "2026-12-01T09:00:00+08:00";
  const content = await desk.propose({ fundCodes: ["DEMO05"], statedEffectiveAt, systems: [newSystem().listing] });
  await desk.confirm(content, { originalReceived: true });
  const system = { params: { fingerprint: content.systems[0]!.fingerprint } };
  return {
    "POST /system-instructions": [MANAGER, { body: { content: { fundCode: "DEMO01" } }, namesRecord: true }, INVALID],
    "POST /system-instructions/preview": [MANAGER, { body: { fundCode: "DEMO01" }, namesRecord: true }, INVALID],
    "GET /system-keys": [["manager-admin", "custodian-admin"]],
    "POST /system-keys/{fingerprint}/stop": [["manager-admin"], system, INVALID],
  };
};
