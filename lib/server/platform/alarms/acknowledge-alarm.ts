import { z } from "zod";
import { parse } from "@/lib/domain/platform/parse";
import { conflict } from "@/lib/domain/platform/refusal";
import { text } from "@/lib/domain/platform/text";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { ALARM_OWNERS, findAlarm } from "./list-alarms";

export const acknowledgeAlarmSchema = z.object({ note: text(500) });

/** Says what was done about an alarm, and takes it off this organisation's screens. The other side's copy stays. */
export async function acknowledgeAlarm(
  caller: Caller,
  alarmId: string,
  input: z.input<typeof acknowledgeAlarmSchema>,
): Promise<{ id: string }> {
  const { id, organisationId, kind, record, fundId, params } = await findAlarm(caller.actor, alarmId);
  requireRole(caller.actor, ...ALARM_OWNERS);
  const { note } = parse(acknowledgeAlarmSchema, input);

  return write(caller, [organisationId], async (w) => {
    const data = { acknowledgedAt: w.now, acknowledgedBy: w.actor.name, note };
    const { count } = await w.tx.alarm.updateMany({ where: { id, acknowledgedAt: null }, data });
    if (count === 0) throw conflict("ALARM_ACKNOWLEDGED");
    const body = { alarm: { kind, record, fundId, params }, note };
    w.record({ log: organisationId, kind: "alarm.acknowledge", audience: "organisation", subjectId: id, body });
    return { id };
  });
}
