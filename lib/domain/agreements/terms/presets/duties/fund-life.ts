import type { FundLifeTerms } from "@/lib/domain/agreements/duties/fund-life";
import type { DutiesPart } from "./part";

const USUAL: FundLifeTerms = {
  launchConfirmedSameDay: false,
  sponsorStake: false,
  changeAnnouncedDays: 2,
  groupDays: 30,
  liquidationMonths: 6,
  extendable: true,
  reportAnnouncedDays: 5,
};

/** Three agreements leave these to the fund's contract. */
const BY_THE_CONTRACT = ["changeAnnouncedDays", "groupDays", "liquidationMonths", "extendable", "reportAnnouncedDays"];

const part = (own: Partial<FundLifeTerms>, assumed: string[] = []): DutiesPart<{ life: FundLifeTerms }>["usual"] => ({
  terms: { life: { ...USUAL, ...own } },
  assumed: assumed.map((name) => `life.${name}`),
});

export const FUND_LIFE: DutiesPart<{ life: FundLifeTerms }> = {
  usual: part({}),
  "abc-fof": part({}),
  "icbc-hybrid": part({ launchConfirmedSameDay: true, extendable: false }),
  "cmb-fof": part({ sponsorStake: true }, BY_THE_CONTRACT),
  "boc-hybrid": part({}, BY_THE_CONTRACT),
  "cmb-qdii": part({}, BY_THE_CONTRACT),
};
