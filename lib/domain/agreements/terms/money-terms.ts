import { z } from "zod";
import { FEE_TYPES } from "@/lib/domain/platform/instruction-types";
import { dateText, timeText } from "@/lib/domain/platform/text";
import { daysSchema, rateSchema } from "./parts";

/* The terms for money that the agreement itself calls for: valuation, fees, settlement and dividends. */

const shareClassSchema = z.string().regex(/^[A-Z]$/, "SHARE_CLASS_MALFORMED");

export const valuationSchema = z.strictObject({
  /** Decimals of the unit value, rounded half up. */
  unitDecimals: z.int().min(2).max(8),
  /** How many working days after a day its valuation may come. */
  lagDays: daysSchema,
  /** An error of this share of unit value is filed with the regulator; null where there is no such step. */
  fileAt: rateSchema.nullable(),
  /** An error of this share is also announced. */
  announceAt: rateSchema,
  /** Empty for a fund with one class of shares. */
  shareClasses: z.array(shareClassSchema).max(10),
});

export const FEE_EXCLUSIONS = ["manager-funds", "custodian-funds", "target-etf"] as const;
export type FeeExclusion = (typeof FEE_EXCLUSIONS)[number];

const feeSchema = z.strictObject({
  type: z.enum(FEE_TYPES),
  annualRate: rateSchema,
  /** Each replaces the rate from its day on. */
  rateChanges: z
    .array(z.strictObject({ from: dateText, annualRate: rateSchema }))
    .max(50)
    .refine((changes) => changes.every(({ from }, at) => (changes[at - 1]?.from ?? "") < from), "DATES_OUT_OF_ORDER"),
  /** The class whose net assets bear the fee; null for the whole fund. */
  shareClass: shareClassSchema.nullable(),
  /** Holdings taken off net assets before the fee is worked out. */
  excludes: z.enum(FEE_EXCLUSIONS).nullable(),
});
export type FeeTerm = z.infer<typeof feeSchema>;

export const feesSchema = z.strictObject({
  items: z
    .array(feeSchema)
    .max(30)
    .refine((fees) => new Set(fees.map((fee) => `${fee.type} ${fee.shareClass}`)).size === fees.length, "FEE_REPEATED"),
  /** How each day's accrual is brought to the minor unit. */
  dailyRounding: z.literal("half-up"),
  /** A month's fees are paid within this many working days of the next month. */
  paidWithinWorkingDays: daysSchema.min(1),
  /** Working days allowed after a holiday that prevented payment; null where the agreement gives none. */
  afterHolidayDays: daysSchema.nullable(),
  /** "as-agreed" and "no-instruction" both wait for the two sides to check the figure. */
  paidOn: z.enum(["instruction", "as-agreed", "no-instruction"]),
});

/** A time of day, `days` working days after the trade date; a null time is any time that day. */
const dueSchema = z.strictObject({ days: daysSchema, time: timeText.nullable() });

export const SETTLEMENT_KINDS = ["subscription", "redemption", "switchIn", "switchOut"] as const;
export type SettlementKind = (typeof SETTLEMENT_KINDS)[number];

export const settlementSchema = z.strictObject({
  registrarDataDue: dueSchema,
  /** Working days from trade date to settlement. A kind's fees settle with it. */
  lagDays: z.record(z.enum(SETTLEMENT_KINDS), daysSchema),
  /** When, on the settlement day, a net amount is due in or out; null where no time is stated. */
  receivableBy: timeText.nullable(),
  payableBy: timeText.nullable(),
});

/** When the money for exchange trades must be in the account. */
export const fundingSchema = z.strictObject({
  /** Null for "before settlement". */
  due: dueSchema.nullable(),
  /** The earlier time that the agreement sets for some cases. */
  earlyTime: timeText.nullable(),
  onlyIfOverbought: z.boolean(),
});

export const dividendsSchema = z.strictObject({
  /** The unit value that a payout may not go below; null where the agreement sets no floor. */
  par: z
    .string()
    .regex(/^\d{1,4}(?:\.\d{1,8})?$/, "AMOUNT_MALFORMED")
    .nullable(),
  maxPerYear: z.int().min(1).max(366).nullable(),
  /** The least share of distributable profit. */
  minShare: rateSchema.nullable(),
  /** Working days from the base date. */
  paidWithinWorkingDays: daysSchema.nullable(),
});
