import type { Lead, Timing } from "@/lib/domain/agreements/calendar/deadline";
import { NO_DUTIES } from "@/lib/domain/agreements/duties/duty-terms";
import { NO_SUPERVISION } from "@/lib/domain/agreements/limits/supervision-terms";
import type { FeeTerm } from "@/lib/domain/agreements/terms/money-terms";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import type { FeeType } from "@/lib/domain/platform/instruction-types";

/* What the presets share. Each preset overrides whatever its agreement says differently. */

export const TWO_WORKING_HOURS: Lead = { minutes: 120, count: "working" };
export const TWO_CLOCK_HOURS: Lead = { minutes: 120, count: "clock" };

export const USUAL_DAY: Timing = {
  calendar: "exchange",
  calendarByType: { INTERBANK: "bank" },
  hours: [
    ["09:00", "11:30"],
    ["13:00", "17:00"],
  ],
  cutoff: "17:00",
};

export const USUAL_NOTICE: Omit<Terms["notice"], "takesEffect"> = {
  announceDays: 1,
  originalDue: { days: 3, count: "working" },
  writtenReply: false,
  firstNeedsOriginal: false,
  thirdPartyStaff: false,
  custodianStaffDays: null,
};

export const USUAL_VALUATION: Terms["valuation"] = {
  unitDecimals: 4,
  lagDays: 0,
  fileAt: "0.0025",
  announceAt: "0.005",
  shareClasses: [],
};

export const USUAL_FEES: Omit<Terms["fees"], "items"> = {
  dailyRounding: "half-up",
  paidWithinWorkingDays: 5,
  afterHolidayDays: null,
  paidOn: "instruction",
};

export const USUAL_LAGS: Terms["settlement"]["lagDays"] = { subscription: 2, redemption: 3, switchIn: 3, switchOut: 3 };

export const USUAL = {
  arrival: "status-received",
  attachmentRequired: ["INTERBANK"],
  ticketWaivable: false,
  shortFunds: { automaticFor: [], ipoLast: false },
  execution: { cancelUntil: "execution", stampedReturn: false, wholeWithdrawalOnly: false },
  paper: {
    use: "fallback",
    registeredSourceOnly: true,
    custodianCopyGoverns: true,
    phoneConfirmation: true,
    signersCompared: true,
    originalDueDays: null,
  },
  lists: {
    changeNoticeDays: 0,
    openMarketWithoutList: true,
    feeAccountNoticeDays: null,
    restrictedPapersDays: null,
    warnUnknownPayee: true,
  },
  letters: { replyDays: 1, reportUncured: true },
  dividends: { par: null, maxPerYear: null, minShare: null, paidWithinWorkingDays: null },
  supervision: NO_SUPERVISION,
  duties: NO_DUTIES,
  records: { years: null },
} satisfies Partial<Terms>;

/** Left open by all five agreements. */
export const ALWAYS_ASSUMED = [
  "timing.calendar",
  "timing.calendarByType",
  "timing.hours",
  "timing.cutoff",
  "fees.dailyRounding",
  "settlement.lagDays",
  "lists.warnUnknownPayee",
  "supervision.checklistEvery",
];

/** Stated only by `abc-fof`, and assumed for the others. */
export const AS_ABC_FOF = ["arrival", "shortFunds.automaticFor", "letters.replyDays"];

/** Stated only by `cmb-fof`, and assumed for the others. */
export const AS_CMB_FOF = [
  "execution.cancelUntil",
  "paper.registeredSourceOnly",
  "paper.custodianCopyGoverns",
  "paper.originalDueDays",
  "lists.openMarketWithoutList",
];

export function fee(type: FeeType, annualRate: string, rest: Partial<FeeTerm> = {}): FeeTerm {
  return { type, annualRate, rateChanges: [], shareClass: null, excludes: null, ...rest };
}
