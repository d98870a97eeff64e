/** Where an admin proposes their presets' limits for all the funds that have none. */
export const OFFER_LIMITS_PATH = "/funds/offer-limits";
