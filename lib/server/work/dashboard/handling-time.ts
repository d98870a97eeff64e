import { workingClock } from "@/lib/domain/audit/working-clock";
import type { Actor, Side } from "@/lib/domain/platform/actor";
import { attempt } from "@/lib/domain/platform/refusal";
import { momentAt } from "@/lib/domain/platform/time";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import { type InstructionFilter, whereOf } from "@/lib/server/instructions/queries/filter";
import { db, now } from "@/lib/server/platform/runtime";
import { type Figure, figureOf } from "./figure";

/** Each is walked through the calendar, and the page redraws with every change. */
const MOST_MEASURED = 1000;

export interface Handling {
  handled: Figure;
  /** How many of the latest went into the two times. */
  measured: number;
  medianMinutes: number | null;
  ninetiethMinutes: number | null;
}

/**
 * The manager's time runs from the draft to arrival. The custodian's runs to release from when it could first have
 * released: the latest of arrival, the money coming, and the payment date.
 */
export async function handlingTime(actor: Actor, side: Side, period: InstructionFilter): Promise<Handling> {
  const handled = await figureOf(actor, { ...period, finding: side === "manager" ? "sentFromDraft" : "released" });
  const calendar = await loadCalendar();
  const rows = await db().instruction.findMany({
    where: await whereOf(actor, handled.filter, now()),
    select: {
      ...{ type: true, termsId: true, payDate: true },
      ...{ createdAt: true, receivedAt: true, deemedReceivedAt: true, releasedAt: true },
    },
    orderBy: [{ payDate: "desc" }, { createdAt: "desc" }, { id: "desc" }],
    take: MOST_MEASURED,
  });
  const times: number[] = [];
  for (const { type, termsId, payDate, createdAt, receivedAt, deemedReceivedAt, releasedAt } of rows) {
    const end = side === "manager" ? receivedAt : releasedAt;
    if (!termsId || !receivedAt || !end) continue;
    const payable = Math.max((deemedReceivedAt ?? receivedAt).getTime(), momentAt(payDate, "00:00").getTime());
    const between = workingClock(calendar, (await termsOf(db(), termsId)).timing, type);
    const minutes = attempt(() => between(side === "manager" ? createdAt : new Date(payable), end));
    if (minutes.ok) times.push(minutes.value);
  }
  times.sort((a, b) => a - b);
  const within = (share: number): number | null => times[Math.ceil(times.length * share) - 1] ?? null;
  return { handled, measured: times.length, medianMinutes: within(0.5), ninetiethMinutes: within(0.9) };
}
