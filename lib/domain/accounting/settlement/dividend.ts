import { z } from "zod";
import { addWorkingDays, type Calendar, isWorkingDay } from "@/lib/domain/agreements/calendar/calendar";
import { calendarKindFor } from "@/lib/domain/agreements/calendar/deadline";
import { formatRate } from "@/lib/domain/agreements/terms/parts";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { findings } from "@/lib/domain/instructions/checks/check";
import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import { CURRENCIES, type Currency, decimalsOf } from "@/lib/domain/platform/money/currency";
import { divideHalfUp, formatAmount, fromDecimal, parseAmount, toDecimal } from "@/lib/domain/platform/money/money";
import { reportTo } from "@/lib/domain/platform/parse";
import type { ProposalRules } from "@/lib/domain/platform/proposal";
import { dateText, signatureText, text, uuidText } from "@/lib/domain/platform/text";
import { toHalfWidth } from "@/lib/domain/platform/typed-text";
import { checkUnits, type UnitFacts } from "./dividend-units";

export const PLAN_STATUSES = ["proposed", "confirmed", "declined", "withdrawn", "replaced"] as const;
export type PlanStatus = (typeof PLAN_STATUSES)[number];

/** Unit values and rates have at most 8 decimals, and a tenth of one has 9. */
const PLACES = 9;
const ONE = 10n ** BigInt(PLACES);

function scaled(decimal: string): bigint {
  const [whole = "0", fraction = ""] = decimal.split(".");
  return BigInt(whole + fraction.padEnd(PLACES, "0"));
}

function written(value: bigint): string {
  const size = value < 0n ? -value : value;
  const fraction = (size % ONE)
    .toString()
    .padStart(PLACES, "0")
    .replace(/0{1,5}$/, "");
  return `${value < 0n ? "-" : ""}${size / ONE}.${fraction}`;
}

const perUnitText = z
  .string()
  .transform((typed) => toHalfWidth(typed).trim())
  .pipe(z.string().regex(/^(?=.*[1-9])\d{1,4}(?:\.\d{1,8})?$/, "NOT_A_UNIT_FIGURE"));

export const planDraftSchema = z
  .object({
    id: uuidText.describe("Chosen by the caller and signed, so that one signature makes one plan"),
    fundCode: text(20),
    shareClass: text(1).optional(),
    currency: z.enum(CURRENCIES).default("CNY"),
    baseDate: dateText,
    payDate: dateText,
    unitValue: perUnitText.describe("On the base date"),
    perTenUnits: perUnitText.describe("The payout on ten units"),
    units: text(64),
    distributable: text(64).describe("Distributable profit on the base date"),
    reinvested: text(64).optional().describe("The part that holders take in units"),
    signature: signatureText.optional(),
  })
  .transform(({ id, fundCode, shareClass, currency, baseDate, payDate, unitValue, perTenUnits, ...typed }, context) => {
    const read = (field: "units" | "distributable" | "reinvested", as: Currency): string => {
      const parsed = parseAmount(typed[field] ?? "0", as, { allowZero: field === "reinvested" });
      return toDecimal(reportTo(context, parsed, [field]) ?? 0n, as);
    };
    return {
      ...{ id, fundCode, shareClass: shareClass ?? null, currency, baseDate, payDate, unitValue, perTenUnits },
      // Units have two decimals in any currency.
      units: read("units", "CNY"),
      distributable: read("distributable", currency),
      reinvested: read("reinvested", currency),
    };
  });
export type PlanDraft = z.input<typeof planDraftSchema>;

/** What both sides sign. */
export type PlanContent = z.output<typeof planDraftSchema> & { installation: string };

export interface PlanSums {
  perUnit: string;
  unitValueAfter: string;
  /** Units times the payout on one, rounded half up. */
  total: string;
  cash: string;
}

export function sumsOf({ units, perTenUnits, unitValue, reinvested, currency }: PlanContent): PlanSums {
  const perUnit = scaled(perTenUnits) / 10n;
  const total = divideHalfUp(scaled(units) * perUnit * 10n ** BigInt(decimalsOf(currency)), ONE * ONE);
  return {
    perUnit: written(perUnit),
    unitValueAfter: written(scaled(unitValue) - perUnit),
    total: toDecimal(total, currency),
    cash: toDecimal(total - fromDecimal(reinvested, currency), currency),
  };
}

export interface PlanFacts extends UnitFacts {
  calendar: Calendar;
  terms: Pick<Terms, "timing" | "dividends" | "clauses">;
  today: string;
  /** The base dates of the fund's other plans, proposed or confirmed. Classes that share one pay one dividend. */
  otherBaseDates: string[];
  /** The class's unit value as both sides agreed it for the base date; null if they have not. */
  agreedUnitValue: string | null;
  /** One stands on the day of payment. The agreed unit value is then the main pocket's. */
  hasSidePocket?: boolean;
}

type PlanCheck = (plan: PlanContent, facts: PlanFacts) => CheckResult[];

const checkPar: PlanCheck = (plan, { terms }) => {
  const { pass, failure } = findings("dividendPar", terms.clauses.dividends);
  const { par } = terms.dividends;
  const after = sumsOf(plan).unitValueAfter;
  const about = { field: "perTenUnits" };
  if (scaled(plan.perTenUnits) / 10n >= scaled(plan.unitValue)) return [failure("DIVIDEND_OVER_UNIT_VALUE", {}, about)];
  if (par === null) return [pass("DIVIDEND_NO_TERM")];
  const evidence = { after, par };
  return [
    scaled(after) < scaled(par) ? failure("DIVIDEND_BELOW_PAR", evidence, about) : pass("DIVIDEND_KEEPS_PAR", evidence),
  ];
};

/** Par is judged on the plan's own unit value, so that must be the agreed one wherever there is one. */
const checkValuation: PlanCheck = ({ unitValue, baseDate: date }, { terms, agreedUnitValue: agreed }) => {
  const { pass, warning, failure } = findings("dividendValuation", terms.clauses.valuation);
  if (agreed === null) return [warning("BASE_DATE_NOT_VALUED", { date })];
  const evidence = { date, agreed };
  return [
    scaled(agreed) === scaled(unitValue)
      ? pass("UNIT_VALUE_AS_AGREED", evidence)
      : failure("UNIT_VALUE_NOT_AS_AGREED", evidence, { field: "unitValue" }),
  ];
};

/** Hufu cannot see where the stated profit came from, so both sides are reminded. */
const checkSidePocket: PlanCheck = (_plan, { terms, hasSidePocket }) =>
  hasSidePocket ? [findings("dividendSidePocket", terms.clauses.dividends).warning("DIVIDEND_MAIN_POCKET_ONLY")] : [];

const checkAgreedUnits: PlanCheck = (plan, facts) => [checkUnits(plan, facts, facts.terms.clauses.valuation)];

const checkCount: PlanCheck = ({ baseDate }, { terms, otherBaseDates }) => {
  const { pass, failure } = findings("dividendCount", terms.clauses.dividends);
  const max = terms.dividends.maxPerYear;
  if (max === null) return [pass("DIVIDEND_NO_TERM")];
  const year = baseDate.slice(0, 4);
  const count = new Set([baseDate, ...otherBaseDates.filter((date) => date.startsWith(year))]).size;
  const evidence = { year, count, max };
  return [
    count > max
      ? failure("DIVIDEND_TOO_OFTEN", evidence, { field: "baseDate" })
      : pass("DIVIDEND_COUNT_ALLOWED", evidence),
  ];
};

const checkShare: PlanCheck = (plan, { terms }) => {
  const { pass, failure } = findings("dividendShare", terms.clauses.dividends);
  const { currency } = plan;
  const { minShare } = terms.dividends;
  const minor = (amount: string): bigint => fromDecimal(amount, currency);
  const [total, profit] = [minor(sumsOf(plan).total), minor(plan.distributable)];
  const sums = { total: formatAmount(total, currency), profit: formatAmount(profit, currency) };
  const about = { field: "perTenUnits" };
  if (total > profit) return [failure("DIVIDEND_OVER_PROFIT", sums, about)];
  if (minor(plan.reinvested) > total) return [failure("REINVESTED_OVER_TOTAL", sums, { field: "reinvested" })];
  if (minShare === null) return [pass("DIVIDEND_WITHIN_PROFIT", sums)];
  const evidence = { ...sums, share: formatRate(minShare) };
  const isEnough = total * ONE >= profit * scaled(minShare);
  return [isEnough ? pass("DIVIDEND_SHARE_ENOUGH", evidence) : failure("DIVIDEND_SHARE_TOO_SMALL", evidence, about)];
};

const checkDates: PlanCheck = ({ baseDate, payDate }, { calendar, terms, today }) => {
  const { pass, failure } = findings("dividendDate", terms.clauses.dividends);
  const kind = calendarKindFor(terms.timing, "DIVIDEND");
  const days = terms.dividends.paidWithinWorkingDays;
  const about = { field: "payDate" };
  if (baseDate > today) return [failure("BASE_DATE_IN_FUTURE", { date: today }, { field: "baseDate" })];
  if (payDate < today || !isWorkingDay(calendar, kind, payDate))
    return [failure("DIVIDEND_NOT_PAYABLE_THEN", { date: payDate }, about)];
  if (days === null) return [pass("DIVIDEND_NO_TERM")];
  const evidence = { days, date: addWorkingDays(calendar, kind, baseDate, days) };
  return [
    payDate > evidence.date ? failure("DIVIDEND_PAID_LATE", evidence, about) : pass("DIVIDEND_PAID_IN_TIME", evidence),
  ];
};

/** Run when the manager proposes, and again when the custodian confirms. */
export const checkPlan: PlanCheck = (plan, facts) =>
  [checkValuation, checkSidePocket, checkAgreedUnits, checkPar, checkCount, checkShare, checkDates].flatMap((check) =>
    check(plan, facts),
  );

export const DIVIDEND = {
  name: "dividend",
  path: "/dividends/{id}",
  statuses: { pending: "proposed" },
  proposers: ["maker"],
  deciders: CUSTODY_STAFF,
  oneSided: true,
  withdrawers: ["maker", "checker", "signer"],
  ending: "reason",
  codes: { decided: "PLAN_DECIDED" },
} as const satisfies ProposalRules;
