import { z } from "zod";
import { byId } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { pageOf } from "@/lib/domain/platform/paged";
import { translate } from "@/lib/i18n/translate";
import { acknowledgeAlarm, acknowledgeAlarmSchema } from "@/lib/server/platform/alarms/acknowledge-alarm";
import {
  ALARM_OWNERS,
  ALARM_READERS,
  alarmFilterSchema,
  alarmSchema,
  findAlarm,
  listAlarms,
} from "@/lib/server/platform/alarms/list-alarms";

export const alarmRoutes: Route[] = [
  route("GET /alarms", {
    summary: "List alarms, newest first",
    roles: ALARM_READERS,
    query: alarmFilterSchema,
    response: pageOf(alarmSchema.extend({ message: z.string() })),
    async handle({ actor, query, locale }) {
      const { items, nextCursor } = await listAlarms(actor, query);
      const worded = items.map((alarm) => ({
        ...alarm,
        message: translate(locale, `alarms.${alarm.kind}`, { ...alarm.params, record: alarm.record }),
      }));
      return { items: worded, nextCursor };
    },
  }),
  route("POST /alarms/{id}/acknowledge", {
    summary: "Acknowledge your organisation's copy of an alarm, with a note of what was done",
    roles: ALARM_OWNERS,
    locate: byId(findAlarm),
    body: acknowledgeAlarmSchema,
    response: z.object({ id: z.string() }),
    handle: ({ caller, params, body }) => acknowledgeAlarm(caller, params.id, body),
  }),
];
