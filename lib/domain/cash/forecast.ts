import { addWorkingDays, type Calendar, type CalendarKind } from "@/lib/domain/agreements/calendar/calendar";
import { attempt } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";

export const FORECAST_DAYS = 5;

/** `unsent` is an instruction still being checked or signed, which only the manager knows of. */
export const FLOW_KINDS = ["receipt", "debit", "instruction", "unsent"] as const;
type FlowKind = (typeof FLOW_KINDS)[number];

export interface Flow {
  kind: FlowKind;
  dueAt: Date;
  /** Money out is negative. */
  amount: bigint;
}

interface ForecastDay {
  date: string;
  opening: bigint;
  flows: Record<FlowKind, bigint>;
  closing: bigint;
  lowest: bigint;
}

export interface Forecast<F extends Flow> {
  days: ForecastDay[];
  /** Each flow that counts, in order, with what is available once all of its moment have moved. */
  steps: (F & { at: Date; after: bigint })[];
  /** The first moment at which less than nothing is available. */
  shortfall: { at: Date; amount: bigint } | null;
  /** Receipts past their time. Nothing relies on them any more. */
  late: bigint;
}

/** Today and the next five working days, or as many of them as the calendar knows. */
export function horizonOf(calendar: Calendar, kind: CalendarKind, today: string): string[] {
  const dates = [today];
  for (let days = 1; days <= FORECAST_DAYS; days++) {
    const next = attempt(() => addWorkingDays(calendar, kind, today, days));
    if (next.ok) dates.push(next.value);
  }
  return dates;
}

const sumOf = (flows: Flow[]): bigint => flows.reduce((sum, { amount }) => sum + amount, 0n);

/** Runs what is available forward. Money out that is overdue leaves now; flows of one moment are netted. */
export function forecast<F extends Flow>(available: bigint, flows: F[], horizon: string[], now: Date): Forecast<F> {
  const isLate = ({ amount, dueAt }: Flow): boolean => amount > 0n && dueAt < now;
  const counted = flows
    .filter((flow) => !isLate(flow) && beijingDate(flow.dueAt) <= (horizon.at(-1) ?? ""))
    .map((flow) => ({ ...flow, at: flow.dueAt < now ? now : flow.dueAt }))
    .sort((a, b) => +a.at - +b.at || FLOW_KINDS.indexOf(a.kind) - FLOW_KINDS.indexOf(b.kind));

  const afterMoment = new Map<number, bigint>();
  let running = available;
  for (const { at, amount } of counted) afterMoment.set(+at, (running += amount));
  const steps = counted.map((flow) => ({ ...flow, after: afterMoment.get(+flow.at) ?? 0n }));

  // An interbank payment can fall on a make-up weekend, which is no working day of the fund's.
  const dates = [...new Set([...horizon, ...steps.map(({ at }) => beijingDate(at))])].sort();
  let closing = available;
  const days = dates.map((date): ForecastDay => {
    const ofDay = steps.filter(({ at }) => beijingDate(at) === date);
    const opening = closing;
    closing += sumOf(ofDay);
    const byKind = FLOW_KINDS.map((kind) => [kind, sumOf(ofDay.filter((step) => step.kind === kind))]);
    const lowest = ofDay.reduce((low, { after }) => (after < low ? after : low), opening);
    return { date, opening, flows: Object.fromEntries(byKind) as ForecastDay["flows"], closing, lowest };
  });

  const short = steps.find(({ after }) => after < 0n);
  const shortfall = short ? { at: short.at, amount: -short.after } : null;
  return { days, steps, shortfall, late: sumOf(flows.filter(isLate)) };
}
