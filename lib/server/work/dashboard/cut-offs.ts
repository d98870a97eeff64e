import type { Countdown } from "@/lib/domain/instructions/countdown";
import type { Actor, Side } from "@/lib/domain/platform/actor";
import { momentAt, toIso } from "@/lib/domain/platform/time";
import type { InstructionFilter } from "@/lib/server/instructions/queries/filter";
import { listInstructions } from "@/lib/server/instructions/queries/list-instructions";
import { loadRows } from "@/lib/server/instructions/queries/load-rows";
import { plainReader } from "@/lib/server/platform/reader";
import { countsBy, type Figure } from "./figure";

type Standing = "waiting" | "onTime" | "late";

/** The manager works to each instruction's deadline, the custodian to the moment when its money is due. */
export const TIMELINESS: Record<Side, { column: "deadline" | "dueAt" } & Record<Standing, InstructionFilter>> = {
  manager: {
    column: "deadline",
    waiting: { finding: "unsent" },
    onTime: { finding: "arrivedOnTime" },
    late: { finding: "arrivedLate" },
  },
  custodian: {
    column: "dueAt",
    waiting: { status: "open" },
    onTime: { finding: "releasedOnTime" },
    late: { finding: "releasedLate" },
  },
};

export interface CutOff extends Record<Standing, Figure> {
  at: string;
  /** Working minutes, negative once past; null when nothing waits. */
  minutesLeft: number | null;
  countdown: Countdown | null;
}

/** Each cut-off up to tonight of payments from today on: tomorrow morning's can have to be sent today. */
export async function cutOffsToday(
  actor: Actor,
  side: Side,
  fund: string | undefined,
  today: string,
): Promise<CutOff[]> {
  const role = TIMELINESS[side];
  const scope = { fund, from: today };
  const countsOf = (standing: Standing): Promise<Map<string, number>> =>
    countsBy(actor, { ...scope, ...role[standing] }, role.column);
  const counts = { waiting: await countsOf("waiting"), onTime: await countsOf("onTime"), late: await countsOf("late") };
  const moments = [...new Set(Object.values(counts).flatMap((byMoment) => [...byMoment.keys()]))]
    .filter((moment) => new Date(moment) < momentAt(today, "24:00"))
    .sort();

  const cutOffs: CutOff[] = [];
  for (const moment of moments) {
    const at = toIso(new Date(moment));
    const figure = (standing: Standing): Figure => ({
      count: counts[standing].get(moment) ?? 0,
      filter: { ...scope, ...role[standing], [role.column]: at },
    });
    const waiting = figure("waiting");
    const first = waiting.count > 0 ? (await listInstructions(actor, { ...waiting.filter, limit: 1 })).items[0] : null;
    cutOffs.push({
      at,
      minutesLeft: first?.minutesLeft ?? null,
      countdown: first ? ((await loadRows(await plainReader(actor), [first.id]))[0]?.countdown ?? null) : null,
      waiting,
      onTime: figure("onTime"),
      late: figure("late"),
    });
  }
  return cutOffs;
}
