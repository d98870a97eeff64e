import { z } from "zod";
import { daysSchema } from "@/lib/domain/agreements/terms/parts";
import { timeText } from "@/lib/domain/platform/text";

/** So many trading days after T, by a time or else by the day's end. Null where the agreement is silent. */
const dueSchema = z.strictObject({ days: daysSchema, time: timeText.nullable() }).nullable();
export type ClearingDue = NonNullable<z.infer<typeof dueSchema>>;

export const CLEARING_TIMES = [
  ...["connectPay", "connectReturn", "connectHolidayPay", "connectOtherPay", "connectOtherReturn"],
  ...["securitiesBy", "pledgeBy", "unlockBy", "nameBy", "cashBy", "repoBy", "redeemBy", "connectBy", "advanceBy"],
] as const;
export type ClearingTime = (typeof CLEARING_TIMES)[number];

export const clearingTermsSchema = z.strictObject({
  times: z.record(z.enum(CLEARING_TIMES), dueSchema),
  /** Securities taken for an overdraft, and cash given for an unlock order, as a percentage of it. */
  coverPercent: z.int().min(1).max(300).nullable(),
  /** In a default the custodian may keep back the price, or the securities bought. */
  withholds: z.boolean(),
});
export type ClearingTerms = z.infer<typeof clearingTermsSchema>;

export const NO_CLEARING_TERMS: ClearingTerms = {
  times: Object.fromEntries(CLEARING_TIMES.map((name) => [name, null])) as ClearingTerms["times"],
  coverPercent: null,
  withholds: false,
};
