import { raiseAlarm } from "@/lib/server/platform/alarms/raise-alarm";
import { CUSTODIAN, INVALID, MANAGER, READERS, type Table } from "@/tests/access/table";

export const table: Table = async ({ world: { db, clock } }) => {
  const fund = await db.fund.findUniqueOrThrow({ where: { code: "DEMO01" } });
  await raiseAlarm({ tx: db, now: clock.now() }, { to: { fundId: fund.id }, kind: "instructionDiffers", record: "1" });
  const copyOf = async (organisationId: string) => ({
    params: { id: (await db.alarm.findFirstOrThrow({ where: { organisationId, fundId: fund.id } })).id },
  });
  return {
    "GET /alarms": [[...READERS, "operator"]],
    "POST /alarms/{id}/acknowledge manager's": [MANAGER, await copyOf(fund.managerId), INVALID],
    "POST /alarms/{id}/acknowledge custodian's": [CUSTODIAN, await copyOf(fund.custodianId), INVALID],
  };
};
