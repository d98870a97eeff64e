import { z } from "zod";

const count = z.int().min(0).max(120).nullable();

/** What an agreement says of a fund's launch, a new manager or custodian, and its liquidation. Null sets no date. */
export const fundLifeSchema = z.strictObject({
  /** The custodian confirms the launch money on the day that it comes. */
  launchConfirmedSameDay: z.boolean(),
  /** The accountants also state the sponsor's own stake. */
  sponsorStake: z.boolean(),
  /** Days from the holders' resolution on a new party to its announcement. */
  changeAnnouncedDays: count,
  /** Working days from the cause of termination to the forming of the liquidation group. */
  groupDays: count,
  /** From the forming of the group. */
  liquidationMonths: count,
  extendable: z.boolean(),
  /** Working days from the filing of the liquidation's report to its announcement. */
  reportAnnouncedDays: count,
});
export type FundLifeTerms = z.infer<typeof fundLifeSchema>;

export const NO_FUND_LIFE_TERMS: FundLifeTerms = {
  launchConfirmedSameDay: false,
  sponsorStake: false,
  changeAnnouncedDays: null,
  groupDays: null,
  liquidationMonths: null,
  extendable: false,
  reportAnnouncedDays: null,
};
