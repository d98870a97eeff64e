import { calendarKindFor } from "@/lib/domain/agreements/calendar/deadline";
import { minutesLeftUntil } from "@/lib/domain/instructions/schedule";
import type { Side } from "@/lib/domain/platform/actor";
import type { InstructionType } from "@/lib/domain/platform/instruction-types";
import { attempt } from "@/lib/domain/platform/refusal";
import { beijingDate, DAY_MS } from "@/lib/domain/platform/time";
import { TURNS, type Urgency, urgencyAt, type Work } from "@/lib/domain/work/reminders";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db } from "@/lib/server/platform/runtime";

/** A working hour can span the longest holiday. */
const HORIZON_DAYS = 14;
const MOST_READ = 500;

interface Pressing extends Work {
  id: string;
  fundId: string;
  number: string;
  type: InstructionType;
  termsId: string;
  /** The deadline for sending it or, once sent, for paying it. */
  dueAt: string;
}

interface UrgentInstruction extends Pressing {
  /** Changes when the reminder is raised a level or its time is moved. */
  key: string;
  urgency: Urgency;
}

function pressingSql(side: Side): string {
  const statuses = Object.entries(TURNS).flatMap(([status, turn]) => (turn.side === side ? `'${status}'` : []));
  return `
    SELECT coalesce(json_agg(p), '[]')::text AS json FROM (
      SELECT i."id", i."fundId", i."number", i."type", i."status", i."claimedById", i."progress" -> 'makerIds' AS "makerIds",
        coalesce(i."termsId", f."termsId") AS "termsId",
        CASE WHEN i."receivedAt" IS NULL THEN i."deadline" ELSE i."dueAt" END AS "dueAt"
      FROM "Instruction" i JOIN "Fund" f ON f."id" = i."fundId"
      WHERE i."${side}Id" = $1::uuid AND i."status" IN (${statuses.join()})
        AND i."payDate" >= $2 AND i."deadline" < $3::timestamptz
      ORDER BY "dueAt", i."id" LIMIT ${MOST_READ}
    ) p`;
}

/** The instructions that wait on this organisation and are running out of working time, soonest first. */
export async function findUrgent(side: Side, organisationId: string, now: Date): Promise<UrgentInstruction[]> {
  const horizon = new Date(now.getTime() + HORIZON_DAYS * DAY_MS).toISOString();
  const pressing = await queryJson<Pressing[]>(db(), pressingSql(side), organisationId, beijingDate(now), horizon);
  if (pressing.length === 0) return [];
  const calendar = await loadCalendar();
  const raised: UrgentInstruction[] = [];
  for (const work of pressing) {
    const { timing } = await termsOf(db(), work.termsId);
    const kind = calendarKindFor(timing, work.type);
    const left = attempt(() => minutesLeftUntil(calendar, kind, timing.hours, now, new Date(work.dueAt)));
    const urgency = left.ok && urgencyAt(left.value);
    if (urgency) raised.push({ ...work, urgency, key: [urgency, work.id, Date.parse(work.dueAt)].join(":") });
  }
  return raised;
}
