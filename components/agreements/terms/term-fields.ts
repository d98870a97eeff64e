import { CALENDAR_KINDS } from "@/lib/domain/agreements/calendar/calendar";
import { CLEARING_TIMES } from "@/lib/domain/agreements/duties/clearing";
import { THING_NAMES } from "@/lib/domain/agreements/duties/things-due";
import { CUSTODIAN_LIABILITIES, ERROR_SHARINGS } from "@/lib/domain/agreements/duties/valuation-exceptions";
import { type ClauseTopic, TAKES_EFFECT } from "@/lib/domain/agreements/terms/terms";

/** One of a few values, each worded under `terms.<words>`. */
export interface Choice {
  words: string;
  values: readonly string[];
  /** The agreement may be silent on it. */
  optional?: true;
}

export type FieldKind =
  | "time"
  | "date"
  | "number"
  | "percent"
  | "text"
  | "flag"
  | "types"
  | "traits"
  | "letters"
  | "hours"
  | "lead"
  | "due"
  | "timeByType"
  | "calendarByType"
  | "fees"
  | "thingDue"
  | "fixed"
  | Choice;

export const CALENDARS: Choice = { words: "calendars", values: CALENDAR_KINDS };
const RESPONSES: Choice = { words: "responseNames", values: ["may-reject", "reject", "suspend"] };

const THING_PATH = "duties.due.";

/** The editor, by group: each term's path and its kind of control. Its label is `termFields.<path with underscores>`. */
export const TERM_FIELDS = {
  timing: {
    "timing.calendar": CALENDARS,
    "timing.calendarByType": "calendarByType",
    "timing.hours": "hours",
    "timing.cutoff": "time",
    "timing.sendBy": "time",
    "timing.leadBeforeCutoff": "lead",
    "timing.leadBeforeArrival": "lead",
    "timing.sendByType": "timeByType",
    "timing.arriveByType": "timeByType",
    arrival: "fixed",
    "funding.due": "due",
    "funding.earlyTime": "time",
    "funding.onlyIfOverbought": "flag",
  },
  notice: {
    "notice.takesEffect": { words: "takesEffect", values: TAKES_EFFECT },
    "notice.writtenReply": "flag",
    "notice.announceDays": "number",
    "notice.originalDue.days": "number",
    "notice.originalDue.count": { words: "dayCounts", values: ["working", "calendar"] },
    "notice.firstNeedsOriginal": "flag",
    "notice.thirdPartyStaff": "flag",
    "notice.custodianStaffDays": "number",
  },
  review: {
    attachmentRequired: "types",
    ticketWaivable: "flag",
    "faults.authority": RESPONSES,
    "faults.elements": RESPONSES,
    "faults.seal": RESPONSES,
    "faults.breach": { words: "breachResponses", values: ["reject", "suspend", "ask-then-reject"] },
    "faults.breachReported": "flag",
    "shortFunds.automaticFor": "types",
    "shortFunds.ipoLast": "flag",
    "execution.cancelUntil": "fixed",
    "execution.stampedReturn": "flag",
    "execution.wholeWithdrawalOnly": "flag",
    "paper.use": { words: "paperUses", values: ["fallback", "regular"] },
    "paper.registeredSourceOnly": "flag",
    "paper.custodianCopyGoverns": "flag",
    "paper.phoneConfirmation": "flag",
    "paper.signersCompared": "flag",
    "paper.originalDueDays": "number",
  },
  fees: {
    "valuation.unitDecimals": "number",
    "valuation.shareClasses": "letters",
    "valuation.lagDays": "number",
    "valuation.fileAt": "percent",
    "valuation.announceAt": "percent",
    "fees.items": "fees",
    "fees.dailyRounding": "fixed",
    "fees.paidWithinWorkingDays": "number",
    "fees.afterHolidayDays": "number",
    "fees.paidOn": { words: "paidOn", values: ["instruction", "as-agreed", "no-instruction"] },
    "lists.feeAccountNoticeDays": "number",
  },
  settlement: {
    "settlement.registrarDataDue": "due",
    "settlement.lagDays.subscription": "number",
    "settlement.lagDays.redemption": "number",
    "settlement.lagDays.switchIn": "number",
    "settlement.lagDays.switchOut": "number",
    "settlement.receivableBy": "time",
    "settlement.payableBy": "time",
    "dividends.par": "text",
    "dividends.maxPerYear": "number",
    "dividends.minShare": "percent",
    "dividends.paidWithinWorkingDays": "number",
  },
  oversight: {
    "lists.changeNoticeDays": "number",
    "lists.openMarketWithoutList": "flag",
    "lists.warnUnknownPayee": "flag",
    "lists.restrictedPapersDays": "number",
    "letters.replyDays": "number",
    "letters.reportUncured": "flag",
    "records.years": "number",
  },
  supervision: {
    "supervision.effectiveDate": "date",
    "supervision.buildUpMonths": "number",
    "supervision.traits": "traits",
    "supervision.targetEtf": "text",
    "supervision.checklistEvery": { words: "periods", values: ["month", "quarter", "half-year", "year"] },
    "supervision.books.securities": { words: "comparisons", values: ["daily", "weekly", "monthly"], optional: true },
    "supervision.books.trades": { words: "comparisons", values: ["before-publication", "daily"], optional: true },
    "supervision.books.managerPrevails": "flag",
  },
  due: {
    ...Object.fromEntries(THING_NAMES.map((name) => [THING_PATH + name, "thingDue" as const])),
    "duties.exemptUnderMonths": "number",
    "duties.confirmDepositsOverMonths": "number",
  },
  life: {
    "duties.life.launchConfirmedSameDay": "flag",
    "duties.life.sponsorStake": "flag",
    "duties.life.changeAnnouncedDays": "number",
    "duties.life.groupDays": "number",
    "duties.life.liquidationMonths": "number",
    "duties.life.extendable": "flag",
    "duties.life.reportAnnouncedDays": "number",
  },
  exceptions: {
    "duties.valuation.suspendAt": "percent",
    "duties.valuation.sidePocket": "flag",
    "duties.valuation.sharedBy": { words: "errorSharings", values: ERROR_SHARINGS },
    "duties.valuation.custodianLiable": { words: "custodianLiabilities", values: CUSTODIAN_LIABILITIES },
    "duties.valuation.managerFirst": "flag",
    "duties.valuation.informantPays": "flag",
    "duties.valuation.backdatedFrom": "percent",
  },
  clearing: {
    ...Object.fromEntries(CLEARING_TIMES.map((name) => [`duties.clearing.times.${name}`, "due" as const])),
    "duties.clearing.coverPercent": "number",
    "duties.clearing.withholds": "flag",
  },
} satisfies Record<string, Record<string, FieldKind>>;

export type TermGroupName = keyof typeof TERM_FIELDS;

/** The terms that most often differ from fund to fund. A new fund's form folds the rest. */
export const MAIN_TERMS = [
  "timing.cutoff",
  "timing.sendBy",
  "timing.leadBeforeCutoff",
  "timing.leadBeforeArrival",
  "notice.takesEffect",
  "notice.announceDays",
  "valuation.shareClasses",
  "fees.items",
  "fees.paidWithinWorkingDays",
  "fees.paidOn",
  "settlement.receivableBy",
  "settlement.payableBy",
];

/** The topics whose clause numbers are entered with each group. */
export const GROUP_TOPICS: Record<TermGroupName, ClauseTopic[]> = {
  timing: ["timing"],
  notice: ["authority", "noticeChange"],
  review: ["elements", "review", "wrongInstruction", "breach", "cash", "paper"],
  fees: ["valuation", "fees"],
  settlement: ["settlement", "dividends"],
  oversight: ["lists", "letters", "records"],
  supervision: [],
  due: [],
  life: [],
  exceptions: [],
  clearing: [],
};

/** Limits have an editor of their own, and the form holds them as they are signed. */
export const LIMITS_PATH = "supervision.limits";
export const EFFECTIVE_DATE_PATH = "supervision.effectiveDate";

export const ALL_FIELDS = Object.values(TERM_FIELDS).flatMap((group) => Object.entries<FieldKind>(group));

export const labelKeyOf = (path: string): string =>
  path.startsWith(THING_PATH) ? path.replace(THING_PATH, "things.") : `termFields.${path.replaceAll(".", "_")}`;
