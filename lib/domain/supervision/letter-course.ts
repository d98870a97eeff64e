import { addWorkingDays, type Calendar } from "@/lib/domain/agreements/calendar/calendar";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import type { Side } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { conflict, forbidden, refusal } from "@/lib/domain/platform/refusal";
import { addDays } from "@/lib/domain/platform/time";
import { warningDueOf } from "./clearing/warning";
import {
  type Letter,
  LETTER_ACTIONS,
  LETTER_STEP_SCHEMAS,
  type LetterAction,
  type LetterContent,
  type LetterStep,
  MAX_LETTER_STEPS,
} from "./letter";

export interface LetterDay {
  calendar: Calendar;
  terms: Terms;
  today: string;
}

export const workingDaysOn = ({ calendar, terms, today }: LetterDay, days: number): string =>
  addWorkingDays(calendar, terms.timing.calendar, today, days);

type LetterDates = Pick<Letter, "sentDate" | "replyBy" | "cureBy" | "reportFrom" | "reportAtOnce">;

export function datesOf(
  content: Pick<LetterContent, "from" | "breach" | "cureDays" | "breaches" | "clearing">,
  day: LetterDay,
): LetterDates {
  const { letters, faults } = day.terms;
  const warned = content.clearing && warningDueOf(content.clearing, day);
  if (warned && (content.from !== "custodian" || content.breaches)) throw forbidden("WARNING_NOT_CUSTODIAN");
  if (warned && (warned.date !== content.clearing?.due.date || warned.time !== content.clearing.due.time))
    throw refusal("WARNING_DUE_WRONG", { ...warned }, "clearing.due");
  if (!warned && content.cureDays < letters.replyDays)
    throw refusal("CURE_BEFORE_REPLY", { days: letters.replyDays }, "cureDays");
  const cureBy = warned?.date ?? workingDaysOn(day, content.cureDays);
  const reportAtOnce = content.breach && content.from === "custodian" && faults.breachReported;
  const ifUncured = letters.reportUncured ? addDays(cureBy, 1) : null;
  const replyBy = warned?.date ?? workingDaysOn(day, letters.replyDays);
  if (content.breaches) {
    const [earliest = cureBy] = content.breaches.flatMap((breach) => breach.cureBy ?? []).sort();
    return { sentDate: day.today, replyBy, cureBy: earliest, reportAtOnce: false, reportFrom: null };
  }
  return { sentDate: day.today, replyBy, cureBy, reportAtOnce, reportFrom: reportAtOnce ? day.today : ifUncured };
}

/** Null for a letter none of whose breaches has a cure date, as when new purchases are merely barred. */
export const cureDateOf = ({ content, cureBy }: Pick<Letter, "content" | "cureBy">): string | null =>
  content.breaches?.every((breach) => breach.cureBy === null) ? null : cureBy;

const isOpen = ({ status }: Letter): boolean => status === "awaiting-reply" || status === "replied";
const isReported = ({ steps }: Letter): boolean => steps.some(({ action }) => action === "report");

interface LetterFlags {
  replyOverdue: boolean;
  cureOverdue: boolean;
  reportDue: boolean;
  reported: boolean;
}

/** A date runs to the end of its day. */
export const flagsOf = (letter: Letter, today: string): LetterFlags => ({
  replyOverdue: letter.status === "awaiting-reply" && letter.replyBy < today,
  cureOverdue: isOpen(letter) && (letter.breaches?.missed ?? letter.cureBy < today),
  reportDue: letter.breaches?.reportDue ?? (letter.reportFrom !== null && letter.reportFrom <= today),
  reported: isReported(letter),
});

function obstacleTo(action: LetterAction, side: Side, letter: Letter): string | null {
  if ((action === "reply") === (side === letter.content.from)) return "LETTER_OTHER_SIDE";
  if (action === "report") {
    // Its breaches may fall due one after another.
    if (letter.breaches ? !letter.breaches.unreported : isReported(letter)) return "LETTER_REPORTED";
    return letter.status === "withdrawn" ? "LETTER_CLOSED" : null;
  }
  if (!isOpen(letter)) return "LETTER_CLOSED";
  // Only replies are bounded, so that a recipient cannot use up the steps that close a letter.
  if (action === "reply" && letter.steps.length >= MAX_LETTER_STEPS) return "LETTER_FULL";
  return action === "withdraw" && isReported(letter) ? "LETTER_REPORTED" : null;
}

export const openLetterActions = (side: Side, letter: Letter): LetterAction[] =>
  LETTER_ACTIONS.filter((action) => obstacleTo(action, side, letter) === null);

export function permitLetterAction(action: LetterAction, side: Side, letter: Letter, version: unknown): void {
  const obstacle = obstacleTo(action, side, letter);
  if (obstacle) throw obstacle === "LETTER_OTHER_SIDE" ? forbidden(obstacle) : conflict(obstacle);
  if (version !== letter.steps.length) throw conflict("LETTER_MOVED_ON");
}

interface StepOutcome {
  changes: Partial<Pick<Letter, "status" | "replyBy" | "reportFrom">>;
  details: Pick<LetterStep, "number" | "late" | "finding" | "report">;
}

/** What a permitted step does to its letter. The cure date never moves. */
export function outcomeOf(action: LetterAction, letter: Letter, sent: unknown, day: LetterDay): StepOutcome {
  switch (action) {
    case "reply": {
      const count = letter.steps.filter((step) => step.action === "reply").length + 1;
      const details = { number: `${letter.number}-R${count}`, late: flagsOf(letter, day.today).replyOverdue };
      return { changes: { status: "replied" }, details };
    }
    case "recheck": {
      const { finding } = parse(LETTER_STEP_SCHEMAS.recheck, sent);
      if (finding === "cured" && letter.breaches?.open) throw refusal("LETTER_BREACH_OPEN", {}, "finding");
      const reportFrom = letter.reportAtOnce ? letter.reportFrom : null;
      if (finding === "cured") return { changes: { status: "cured", reportFrom }, details: { finding } };
      // A reply that is still owed keeps its date; one that did not satisfy is owed afresh.
      const replyBy = letter.status === "replied" ? workingDaysOn(day, day.terms.letters.replyDays) : letter.replyBy;
      return { changes: { status: "awaiting-reply", replyBy }, details: { finding } };
    }
    case "report": {
      const { regulator, reportedOn, reference } = parse(LETTER_STEP_SCHEMAS.report, sent);
      if (reportedOn > day.today) throw refusal("REPORTED_IN_FUTURE", { date: day.today }, "reportedOn");
      return { changes: { reportFrom: null }, details: { report: { regulator, reportedOn, reference } } };
    }
    case "withdraw":
      return { changes: { status: "withdrawn", reportFrom: null }, details: {} };
  }
}
