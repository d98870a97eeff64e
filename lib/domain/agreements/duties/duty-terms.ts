import { z } from "zod";
import { fundLifeSchema, NO_FUND_LIFE_TERMS } from "./fund-life";
import { clearingTermsSchema, NO_CLEARING_TERMS } from "./clearing";
import { dueTermsSchema, NOTHING_DUE } from "./things-due";
import { exceptionTermsSchema, NO_EXCEPTION_TERMS } from "./valuation-exceptions";

const monthsSchema = z.int().min(0).max(24);

/** An agreement's periodic and rare duties. A fund has none until both sides have signed terms that hold them. */
export const dutiesSchema = z.strictObject({
  due: dueTermsSchema,
  /** A fund this young at a period's end publishes no report for it. */
  exemptUnderMonths: monthsSchema,
  /** A bank confirms only the deposits whose term is longer. */
  confirmDepositsOverMonths: monthsSchema,
  life: fundLifeSchema,
  valuation: exceptionTermsSchema,
  clearing: clearingTermsSchema,
});
export type DutyTerms = z.infer<typeof dutiesSchema>;

export const NO_DUTIES: DutyTerms = {
  due: NOTHING_DUE,
  exemptUnderMonths: 0,
  confirmDepositsOverMonths: 0,
  life: NO_FUND_LIFE_TERMS,
  valuation: NO_EXCEPTION_TERMS,
  clearing: NO_CLEARING_TERMS,
};
