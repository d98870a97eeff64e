import { withPresetDuties } from "./offer-duties";
import { withPresetLimits } from "./offer-limits";

/** What a fund's terms may lack, having been signed before Hufu had it. Each gives null where nothing is lacking. */
export const OFFERS = { limits: withPresetLimits, duties: withPresetDuties };
export type Offer = keyof typeof OFFERS;
export const OFFER_NAMES = Object.keys(OFFERS) as Offer[];

/** Under which its words are, in the messages. */
export const OFFER_WORDS = { limits: "limitOffer", duties: "dutyOffer" } as const;

/** Where an admin proposes it for all the funds that lack it. */
export const offerPath = (offer: Offer): string => `/funds/offer-${offer}`;
