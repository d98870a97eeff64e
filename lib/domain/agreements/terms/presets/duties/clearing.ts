import { type ClearingDue, type ClearingTerms, NO_CLEARING_TERMS } from "@/lib/domain/agreements/duties/clearing";
import type { DutyTerms } from "@/lib/domain/agreements/duties/duty-terms";
import type { DutiesPart } from "./part";

type Part = DutiesPart<Pick<DutyTerms, "clearing">>;

const at = (days: number, time: string | null = null): ClearingDue => ({ days, time });

const part = (
  times: Partial<ClearingTerms["times"]>,
  own: Partial<ClearingTerms> = {},
  assumed: string[] = [],
): Part["usual"] => ({
  terms: { clearing: { ...NO_CLEARING_TERMS, ...own, times: { ...NO_CLEARING_TERMS.times, ...times } } },
  assumed: assumed.map((name) => `clearing.times.${name}`),
});

const CONNECT = {
  ...{ connectPay: at(1, "14:00"), connectReturn: at(3, "12:00") },
  ...{ connectOtherPay: at(1, "09:30"), connectOtherReturn: at(1, "17:00") },
};

export const CLEARING: Part = {
  usual: part({}),
  "abc-fof": part(
    { ...CONNECT, connectOtherPay: at(1, "10:00"), connectOtherReturn: at(1, "12:00") },
    { withholds: true },
  ),
  "icbc-hybrid": part({}),
  "cmb-fof": part(
    {
      ...{ ...CONNECT, connectHolidayPay: at(0, "16:00"), connectBy: at(1, "16:00") },
      ...{ securitiesBy: at(1), pledgeBy: at(1, "11:00"), unlockBy: at(0, "15:00") },
      ...{ nameBy: at(1, "14:00"), cashBy: at(2), repoBy: at(1, "12:00"), redeemBy: at(2) },
    },
    { coverPercent: 120, withholds: true },
    ["connectReturn", "connectOtherReturn"],
  ),
  "boc-hybrid": part(CONNECT, { withholds: true }),
  "cmb-qdii": part({ advanceBy: at(10) }),
};
