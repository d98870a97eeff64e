import type { Lead } from "@/lib/domain/agreements/calendar/deadline";
import type { Say } from "@/lib/domain/agreements/limits/describe-limit";
import { formatRate } from "@/lib/domain/agreements/terms/parts";
import { isAssumed, type SignedTerms, supervisionOf } from "@/lib/domain/agreements/terms/terms";
import { fundLifeLines } from "./describe-fund-life";
import { clearingLines } from "./describe-clearing";
import { exceptionLines } from "./describe-exceptions";
import { thingsDueLines } from "./describe-things-due";
import type { Line, Words } from "./term-line";

export type { Say, Words };

export interface TermLine {
  /** The same in every version of the terms. */
  id: string;
  path: string;
  label: string;
  text: string;
  clause: string;
  assumed: boolean;
}

interface TermGroup {
  name: string;
  title: string;
  lines: TermLine[];
}

function timingLines({ timing, funding }: SignedTerms, { say, list }: Words): (Line | undefined)[] {
  const lead = ({ minutes, count }: Lead): string =>
    minutes % 60 === 0
      ? say(`terms.hours.${count}`, { n: minutes / 60 })
      : say(`terms.minutes.${count}`, { n: minutes });
  const byType = (
    key: "calendarByType" | "sendByType" | "arriveByType",
    word = (value: string): string => value,
  ): Line | undefined => {
    const items = Object.entries(timing[key] ?? {}).map(([type, value]) =>
      say("terms.forType", { type: say(`types.${type}`), value: word(value) }),
    );
    return items.length > 0 ? [key, `timing.${key}`, "timing", { items: list(items) }] : undefined;
  };
  return [
    ["calendar", "timing.calendar", "timing", { calendar: say(`terms.calendars.${timing.calendar}`) }],
    byType("calendarByType", (kind) => say(`terms.calendars.${kind}`)),
    ["hours", "timing.hours", "timing", { hours: list(timing.hours.map((session) => session.join("–"))) }],
    ["cutoff", "timing.cutoff", "timing", { time: timing.cutoff }],
    timing.sendBy ? ["sendBy", "timing.sendBy", "timing", { time: timing.sendBy }] : undefined,
    timing.leadBeforeCutoff && [
      "leadBeforeCutoff",
      "timing.leadBeforeCutoff",
      "timing",
      { lead: lead(timing.leadBeforeCutoff) },
    ],
    timing.leadBeforeArrival && [
      "leadBeforeArrival",
      "timing.leadBeforeArrival",
      "timing",
      { lead: lead(timing.leadBeforeArrival) },
    ],
    byType("sendByType"),
    byType("arriveByType"),
    ["arrival", "arrival", "timing"],
    [
      "funding",
      "funding",
      "settlement",
      {
        days: funding.due?.days ?? null,
        time: funding.due?.time ?? null,
        early: funding.earlyTime,
        overbought: funding.onlyIfOverbought,
      },
    ],
  ];
}

function noticeLines({ notice }: SignedTerms, { say }: Words): Line[] {
  return [
    [
      "takesEffect",
      "notice.takesEffect",
      "authority",
      { way: say(`terms.takesEffect.${notice.takesEffect}`), reply: notice.writtenReply },
    ],
    ["announce", "notice.announceDays", "noticeChange", { days: notice.announceDays }],
    ["original", "notice.originalDue", "noticeChange", { ...notice.originalDue, first: notice.firstNeedsOriginal }],
    ["thirdParty", "notice.thirdPartyStaff", "authority", { allowed: notice.thirdPartyStaff }],
    ["custodianStaff", "notice.custodianStaffDays", "noticeChange", { days: notice.custodianStaffDays }],
  ];
}

function reviewLines(terms: SignedTerms, { say, list }: Words): Line[] {
  const { faults, shortFunds, paper } = terms;
  const types = (some: string[]): string | null =>
    some.length > 0 ? list(some.map((type) => say(`types.${type}`))) : null;
  const fault = (kind: "authority" | "elements" | "seal"): Line => [
    `${kind}Fault`,
    `faults.${kind}`,
    "wrongInstruction",
    { response: say(`terms.responses.${faults[kind]}`) },
  ];
  return [
    [
      "attachments",
      "attachmentRequired",
      "elements",
      { types: types(terms.attachmentRequired), waivable: terms.ticketWaivable },
    ],
    fault("authority"),
    fault("elements"),
    fault("seal"),
    [
      "breach",
      "faults.breach",
      "breach",
      { response: say(`terms.breachResponses.${faults.breach}`), reported: faults.breachReported },
    ],
    ["shortFunds", "shortFunds.automaticFor", "cash", { types: types(shortFunds.automaticFor) }],
    ["ipoLast", "shortFunds.ipoLast", "cash", { last: shortFunds.ipoLast }],
    ["cancel", "execution.cancelUntil", "review"],
    ["withdrawal", "execution.wholeWithdrawalOnly", "lists", { whole: terms.execution.wholeWithdrawalOnly ?? false }],
    ["stampedReturn", "execution.stampedReturn", "review", { stamped: terms.execution.stampedReturn }],
    ["paperUse", "paper.use", "paper", { use: paper.use }],
    ["paperSource", "paper.registeredSourceOnly", "paper", { registered: paper.registeredSourceOnly }],
    ["paperCopy", "paper.custodianCopyGoverns", "paper", { governs: paper.custodianCopyGoverns }],
    ["paperCall", "paper.phoneConfirmation", "paper", { needed: paper.phoneConfirmation }],
    ["paperMarks", "paper.signersCompared", "paper", { signers: paper.signersCompared }],
    ["paperOriginal", "paper.originalDueDays", "paper", { days: paper.originalDueDays }],
  ];
}

function oversightLines({ lists, letters, records }: SignedTerms): Line[] {
  return [
    ["listChange", "lists.changeNoticeDays", "lists", { days: lists.changeNoticeDays }],
    ["openMarket", "lists.openMarketWithoutList", "lists", { open: lists.openMarketWithoutList }],
    ["unknownPayee", "lists.warnUnknownPayee", "lists", { warned: lists.warnUnknownPayee ?? false }],
    ["restrictedPapers", "lists.restrictedPapersDays", "lists", { days: lists.restrictedPapersDays }],
    ["letters", "letters", "letters", { days: letters.replyDays, reported: letters.reportUncured }],
    ["records", "records", "records", { years: records.years }],
  ];
}

function feeLines({ valuation, fees, lists }: SignedTerms, { say, list }: Words): Line[] {
  const { unitDecimals, shareClasses, fileAt, announceAt } = valuation;
  const items = fees.items.map(({ type, annualRate, rateChanges, shareClass, excludes }, index): Line => {
    const changes = rateChanges.map(({ from, annualRate: rate }) =>
      say("terms.rateFrom", { from, rate: formatRate(rate) }),
    );
    const values = {
      fee: say(`types.${type}`),
      rate: formatRate(annualRate),
      shareClass,
      excludes: excludes && say(`terms.exclusions.${excludes}`),
      changes: changes.length > 0 ? list(changes) : null,
    };
    return ["fee", `fees.items.${index}`, "fees", values];
  });
  return [
    [
      "unitValue",
      "valuation.unitDecimals",
      "valuation",
      { decimals: unitDecimals, classes: shareClasses.length > 0 ? list(shareClasses) : null },
    ],
    ["valuationLag", "valuation.lagDays", "valuation", { days: valuation.lagDays }],
    [
      "valuationError",
      "valuation.announceAt",
      "valuation",
      { fileAt: fileAt && formatRate(fileAt), announceAt: formatRate(announceAt) },
    ],
    ...items,
    ["accrual", "fees.dailyRounding", "fees"],
    [
      "feesPaid",
      "fees.paidWithinWorkingDays",
      "fees",
      { days: fees.paidWithinWorkingDays, afterHoliday: fees.afterHolidayDays },
    ],
    ["feesPaidOn", "fees.paidOn", "fees", { way: say(`terms.paidOn.${fees.paidOn}`) }],
    ["feeAccount", "lists.feeAccountNoticeDays", "fees", { days: lists.feeAccountNoticeDays }],
  ];
}

function settlementLines({ settlement, dividends }: SignedTerms): Line[] {
  return [
    ["registrar", "settlement.registrarDataDue", "settlement", settlement.registrarDataDue],
    ["lags", "settlement.lagDays", "settlement", settlement.lagDays],
    ["receivable", "settlement.receivableBy", "settlement", { time: settlement.receivableBy }],
    ["payable", "settlement.payableBy", "settlement", { time: settlement.payableBy }],
    ["par", "dividends.par", "dividends", { par: dividends.par }],
    ["dividendCount", "dividends.maxPerYear", "dividends", { count: dividends.maxPerYear }],
    [
      "dividendShare",
      "dividends.minShare",
      "dividends",
      { share: dividends.minShare && formatRate(dividends.minShare) },
    ],
    ["dividendPaid", "dividends.paidWithinWorkingDays", "dividends", { days: dividends.paidWithinWorkingDays }],
  ];
}

function supervisionLines(terms: SignedTerms, { say, list }: Words): Line[] {
  const { effectiveDate, buildUpMonths, traits, targetEtf, checklistEvery, books } = supervisionOf(terms);
  const kinds = traits.length > 0 ? list(traits.map((trait) => say(`limits.traits.${trait}`))) : null;
  return [
    ["effectiveDate", "supervision.effectiveDate", null, { date: effectiveDate }],
    ["buildUp", "supervision.buildUpMonths", null, { months: buildUpMonths }],
    ["traits", "supervision.traits", null, { kinds }],
    ["targetEtf", "supervision.targetEtf", null, { has: targetEtf !== null, code: targetEtf }],
    ["checklist", "supervision.checklistEvery", null, { period: checklistEvery.replace("-", "_") }],
    ["booksSecurities", "supervision.books.securities", null, { when: books.securities }],
    ["booksTrades", "supervision.books.trades", null, { when: books.trades?.replace("-", "_") ?? null }],
    ["booksPrevail", "supervision.books.managerPrevails", null, { manager: books.managerPrevails }],
  ];
}

const GROUPS = {
  timing: timingLines,
  notice: noticeLines,
  review: reviewLines,
  fees: feeLines,
  settlement: settlementLines,
  oversight: oversightLines,
  supervision: supervisionLines,
  due: thingsDueLines,
  life: fundLifeLines,
  exceptions: exceptionLines,
  clearing: clearingLines,
};

/** Every term as a sentence, with its clause and whether it is an assumption. Limits are said by `describeLimit`. */
export function describeTerms(terms: SignedTerms, words: Words): TermGroup[] {
  function describe([key, path, topic, raw = {}]: Line): TermLine {
    // Messages choose their wording with `select`, which takes text: "null", "true" or "false".
    const values = Object.fromEntries(
      Object.entries(raw).map(([name, value]) => [name, typeof value === "number" ? value : String(value)]),
    );
    return {
      id: key === "fee" ? `${values.fee} ${values.shareClass}` : String(values.id ?? key),
      path,
      label: words.say(`terms.lines.${key}.label`, values),
      text: words.say(`terms.lines.${key}.text`, values),
      clause: topic ? terms.clauses[topic] : "",
      assumed: isAssumed(terms, path),
    };
  }
  return Object.entries(GROUPS).map(([group, linesOf]) => ({
    name: group,
    title: words.say(`terms.groups.${group}`),
    lines: linesOf(terms, words)
      .filter((line) => line !== undefined)
      .map(describe),
  }));
}
