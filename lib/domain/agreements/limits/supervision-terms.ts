import { z } from "zod";
import { isDate } from "@/lib/domain/platform/time";
import { withoutInvisibles } from "@/lib/domain/platform/typed-text";
import { FUND_TRAITS, limitsSchema } from "./limit";

/** Chapter 三 of an agreement, and how the two sides compare their books. */
export const supervisionSchema = z.strictObject({
  /** When the fund contract took effect. With none, the build-up period is over. */
  effectiveDate: z.string().refine(isDate, "NOT_A_DATE").nullable(),
  buildUpMonths: z.int().min(0).max(24),
  traits: z.array(z.enum(FUND_TRAITS)).max(FUND_TRAITS.length),
  /** A feeder fund's target ETF, by its code. */
  targetEtf: z.string().overwrite(withoutInvisibles).min(1).max(20).nullable(),
  /** How often a person signs for the limits that take judgement. */
  checklistEvery: z.enum(["month", "quarter", "half-year", "year"]),
  books: z.strictObject({
    /** When securities must agree. Null: whenever both sides have brought their tables. */
    securities: z.enum(["daily", "weekly", "monthly"]).nullable(),
    trades: z.enum(["before-publication", "daily"]).nullable(),
    /** The manager's books stand while a difference cannot be traced. */
    managerPrevails: z.boolean(),
  }),
  limits: limitsSchema,
});
export type SupervisionTerms = z.infer<typeof supervisionSchema>;

/** A fund whose terms say nothing of supervision. */
export const NO_SUPERVISION: SupervisionTerms = {
  effectiveDate: null,
  buildUpMonths: 6,
  traits: ["open-ended"],
  targetEtf: null,
  checklistEvery: "quarter",
  books: { securities: null, trades: null, managerPrevails: false },
  limits: [],
};
