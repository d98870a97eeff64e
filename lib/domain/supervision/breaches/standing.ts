import { z } from "zod";
import { addWorkingDays, type Calendar } from "@/lib/domain/agreements/calendar/calendar";
import { attempt } from "@/lib/domain/platform/refusal";
import { addDays, addMonths } from "@/lib/domain/platform/time";
import { type BreachState, type Cause, CAUSES, type Decision, type End, isVoid } from "./breach";

/** Why a breach has no cure period. */
const NO_PERIOD = ["terms", "active", "worsened", "build-up"] as const;
/** What its cure date waits for. */
const AWAITED = ["notice", "calendar", "ratedOn"] as const;
export const GRACES = ["period", "no-new-purchases", ...NO_PERIOD, ...AWAITED] as const;
export type Grace = (typeof GRACES)[number];

export const hasNoPeriod = (grace: Grace): boolean => NO_PERIOD.some((one) => one === grace);

export const standingSchema = z.object({
  cause: z.enum(CAUSES).describe("As decided, or as suggested while a decision is needed"),
  activeFrom: z.string().nullable(),
  grace: z.enum(GRACES).describe("Its cure period; or why it has none; or what the date waits for"),
  cureBy: z.string().nullable().describe("That day's close must pass. With no cure period, it is the letter's date"),
  missed: z.boolean().describe("It was not cured by that date"),
  needsDecision: z.boolean(),
  needsNotice: z.boolean(),
  reportFrom: z.string().nullable().describe("The day from which a report to the regulator is owed"),
});
export type Standing = z.infer<typeof standingSchema>;

const unweighed = ({ spell, decision }: BreachState): string[] =>
  spell.activeDays.filter((date) => !decision?.weighed.includes(date));

/** Hufu's suggestion stands until the custodian has weighed it. */
function activeFromOf(state: BreachState): string | null {
  const { limit, spell, decision } = state;
  if (limit.onTrades) return spell.first.date;
  if (!decision?.activeFrom) return unweighed(state)[0] ?? null;
  return decision.activeFrom > spell.first.date ? decision.activeFrom : spell.first.date;
}

export function decisionOn(state: BreachState, cause: Cause, reason: string): Decision {
  const { first, activeDays } = state.spell;
  const activeFrom = cause === "active" ? (activeFromOf(state) ?? first.date) : null;
  return { cause, reason, activeFrom, weighed: activeDays };
}

type Deadline = Pick<Standing, "grace" | "cureBy">;

/** What the terms allow a passive breach. The first failing day is day 0. */
function periodOf({ limit: { cure }, spell, notices }: BreachState, calendar: Calendar): Deadline {
  if (cure.kind === "months-from-rating") {
    const { ratedOn } = spell.first;
    return ratedOn ? { grace: "period", cureBy: addMonths(ratedOn, cure.months) } : { grace: "ratedOn", cureBy: null };
  }
  if (!("days" in cure)) return { grace: cure.kind === "none" ? "terms" : cure.kind, cureBy: null };
  const start = cure.fromNotice ? notices[0]?.on : spell.first.date;
  if (!start) return { grace: "notice", cureBy: null };
  const kind = cure.kind === "trading-days" ? "exchange" : "bank";
  const date = attempt(() => addWorkingDays(calendar, kind, start, cure.days));
  return date.ok ? { grace: "period", cureBy: date.value } : { grace: "calendar", cureBy: null };
}

function deadlineOf(state: BreachState, activeFrom: string | null, calendar: Calendar): Deadline {
  const { limit, spell, notices } = state;
  const period = periodOf(state, calendar);
  const byNotice = notices.find(({ setsDate }) => setsDate)?.cureBy ?? null;
  if (spell.fromBuildUp) return { grace: "build-up", cureBy: byNotice };
  if (period.grace === "terms") return { grace: "terms", cureBy: byNotice };
  if (!activeFrom || limit.anyCause) return period;
  if (activeFrom === spell.first.date) return { grace: "active", cureBy: byNotice };
  // A worsening never buys time.
  if (period.cureBy && period.cureBy < activeFrom) return period;
  const isSooner = period.cureBy && (!byNotice || period.cureBy < byNotice);
  return { grace: "worsened", cureBy: isSooner ? period.cureBy : byNotice };
}

/** Tables may come days late, so a cure date is missed only when a table shows it. No table can cure a trade. */
function isMissed({ limit, spell }: BreachState, cureBy: string | null, today: string): boolean {
  if (!cureBy) return false;
  if (limit.onTrades) return (spell.end?.on ?? today) > cureBy;
  if (spell.end?.how === "cured") return spell.end.on > cureBy;
  return (spell.end ? spell.lastFailOn : spell.latest.date) >= cureBy;
}

export interface Today {
  calendar: Calendar;
  today: string;
}

/** Where a breach stands, and what the custodian owes. Its end does not cancel what was owed for it. */
export function standingOf(state: BreachState, { calendar, today }: Today): Standing {
  const { limit, spell, decision, notices, report, reporting } = state;
  const activeFrom = activeFromOf(state);
  const { grace, cureBy } = deadlineOf(state, activeFrom, calendar);
  const known = { cause: activeFrom ? "active" : "passive", activeFrom, grace, cureBy } as const;
  if (isVoid(spell)) return { ...known, missed: false, needsDecision: false, needsNotice: false, reportFrom: null };

  const needsDecision = !limit.onTrades && (!decision || (decision.cause === "passive" && activeFrom !== null));
  const missed = isMissed(state, cureBy, today);
  const atOnce = reporting.atOnce && hasNoPeriod(grace) && !needsDecision && (activeFrom ?? spell.first.date);
  const uncured = reporting.uncured && missed && cureBy && addDays(cureBy, 1);
  const reportFrom = report ? null : atOnce || uncured || null;
  const last = notices.at(-1);
  const isOutdated = last?.cureBy !== cureBy || last.setsDate !== hasNoPeriod(grace);
  const isOwed = spell.end ? !last && (hasNoPeriod(grace) || missed) : isOutdated;
  return { ...known, missed, needsDecision, needsNotice: isOwed && !needsDecision, reportFrom };
}

export const UNDATED = "9999-12-31";

/** The day that places it in lists, the earliest first. Null once it has ended and nothing is owed. */
export function urgentOn({ spell }: BreachState, standing: Standing): string | null {
  const { grace, cureBy, activeFrom, needsDecision, needsNotice, reportFrom } = standing;
  if (spell.end) return reportFrom ?? (needsDecision || needsNotice ? UNDATED : null);
  return hasNoPeriod(grace) ? (activeFrom ?? spell.first.date) : (cureBy ?? UNDATED);
}

/** No table can end a breach on trades, nor show that funds kept elsewhere are within a limit. */
export function obstacleToClosing({ limit, spell }: BreachState): string | null {
  if (spell.end) return "BREACH_ENDED";
  if (limit.onTrades) return null;
  if (limit.kind !== "ratio" || limit.pooled?.scope !== "manager-all") return "BREACH_ENDS_BY_TABLE";
  return spell.latest.outcome === "fail" ? "BREACH_STILL_FAILING" : null;
}

/** The cure date of a letter sent today: the terms' own or, with no cure period, `letterDate` unless one was set. */
export function noticeTerms(
  state: BreachState,
  day: Today,
  letterDate: string,
): Pick<BreachState["notices"][number], "cureBy" | "setsDate"> {
  const notice = { letterId: "", number: "", on: day.today, cureBy: letterDate, setsDate: true };
  const { grace, cureBy } = standingOf({ ...state, notices: [...state.notices, notice] }, day);
  return { cureBy, setsDate: hasNoPeriod(grace) };
}

/** Ends it without a table. The end covers its days so far, and any more up to `through`. */
export function closed(state: BreachState, end: End, through = ""): BreachState {
  const { date } = state.spell.latest;
  const closure = { ...end, through: state.limit.onTrades || date > through ? date : through };
  return { ...state, spell: { ...state.spell, end }, closure };
}

export const obstacleToDeciding = ({ limit, spell }: BreachState): string | null =>
  isVoid(spell) ? "BREACH_VOID" : limit.onTrades ? "BREACH_ALWAYS_ACTIVE" : null;

/** A breach is noticed once its cause is decided, and again only if its cure date has changed or it has reopened. */
export function obstacleToNotice(state: BreachState, day: Today, isLetterOpen: boolean): string | null {
  if (isVoid(state.spell)) return "BREACH_VOID";
  const { needsDecision, needsNotice } = standingOf(state, day);
  if (needsDecision) return "BREACH_UNDECIDED";
  return isLetterOpen && !needsNotice ? "BREACH_NOTIFIED" : null;
}
