import { addWorkingDays, type Calendar } from "@/lib/domain/agreements/calendar/calendar";
import type { TakesEffect, Terms } from "@/lib/domain/agreements/terms/terms";
import { attempt, type Parsed } from "@/lib/domain/platform/refusal";
import { addDays, beijingDate, momentAt } from "@/lib/domain/platform/time";

interface NoticeTimes {
  noticeDate: string;
  statedAt: Date | null;
  receivedAt: Date;
  confirmedAt: Date;
}

export interface Effect {
  effectiveAt: Date;
  /** The change was announced later than the terms ask. It is flagged and still counts: a stolen key cannot wait. */
  shortNotice: boolean;
  /** Null where counting runs into a year that the calendar lacks. */
  originalDueDate: string | null;
}

const later = (one: Date | null, other: Date): Date => (one && one > other ? one : other);

/** The instant at which a notice replaces the one before it. */
export function effectiveAtOf(
  way: TakesEffect,
  { noticeDate, statedAt, receivedAt, confirmedAt }: NoticeTimes,
): Parsed<Date> {
  switch (way) {
    case "at-confirmation":
      return { ok: true, value: confirmedAt };
    case "later-of-stated-and-receipt":
      return { ok: true, value: later(statedAt, receivedAt) };
    case "stated-not-before-confirmation":
      return { ok: true, value: later(statedAt ?? momentAt(noticeDate, "00:00"), confirmedAt) };
    case "stated-after-confirmation":
      if (!statedAt) return { ok: false, code: "NOTICE_TIME_REQUIRED" };
      return statedAt < confirmedAt ? { ok: false, code: "NOTICE_TIME_PASSED" } : { ok: true, value: statedAt };
    case "later-of-stated-and-confirmation":
      return { ok: true, value: later(statedAt, confirmedAt) };
  }
}

/** What confirming a notice does in one fund. `isChange` is false for the fund's first, which needs no announcing. */
export function takeEffect(
  calendar: Calendar,
  terms: Pick<Terms, "notice" | "timing">,
  times: NoticeTimes,
  isChange: boolean,
): Parsed<Effect> {
  const { takesEffect, announceDays, originalDue } = terms.notice;
  const effective = effectiveAtOf(takesEffect, times);
  if (!effective.ok) return effective;

  // A gap in the calendar must not hold up the removal of someone's authority.
  const workingDaysAfter = (moment: Date, days: number): string | null => {
    const counted = attempt(() => addWorkingDays(calendar, terms.timing.calendar, beijingDate(moment), days));
    return counted.ok ? counted.value : null;
  };
  const earliestAnnounced = workingDaysAfter(times.receivedAt, announceDays);
  const shortNotice = isChange && (earliestAnnounced === null || beijingDate(effective.value) < earliestAnnounced);
  const originalDueDate =
    originalDue.count === "calendar"
      ? addDays(beijingDate(times.confirmedAt), originalDue.days)
      : workingDaysAfter(times.confirmedAt, originalDue.days);
  return { ok: true, value: { effectiveAt: effective.value, shortNotice, originalDueDate } };
}

export interface Confirmed {
  effectiveAt: Date;
  /** Higher for a notice confirmed later. */
  rank: number;
}

/** A confirmed notice's time in force in one fund; `until` is null while nothing is set to replace it. */
export type Term<T> = T & { until: Date | null };

/** A fund's confirmed notices in the order in which they rule. Of two at one instant, the first never does. */
export function succession<T extends Confirmed>(notices: readonly T[]): Term<T>[] {
  const ordered = notices.toSorted((a, b) => a.effectiveAt.getTime() - b.effectiveAt.getTime() || a.rank - b.rank);
  return ordered.map((notice, index) => ({ ...notice, until: ordered[index + 1]?.effectiveAt ?? null }));
}

export type Standing = "upcoming" | "inForce" | "replaced";

export function standingAt({ effectiveAt, until }: Term<Confirmed>, now: Date): Standing {
  if (until && (until <= now || until <= effectiveAt)) return "replaced";
  return effectiveAt <= now ? "inForce" : "upcoming";
}
