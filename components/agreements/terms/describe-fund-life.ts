import { dutiesOf, type SignedTerms } from "@/lib/domain/agreements/terms/terms";
import type { Line } from "./term-line";

export function fundLifeLines(terms: SignedTerms): Line[] {
  const { life } = dutiesOf(terms);
  const { launchConfirmedSameDay: isSameDay, sponsorStake, extendable } = life;
  return [
    ["launchMoney", "duties.life.launchConfirmedSameDay", null, { isSameDay, sponsorStake }],
    ["partyChange", "duties.life.changeAnnouncedDays", null, { days: life.changeAnnouncedDays }],
    ["liquidationGroup", "duties.life.groupDays", null, { days: life.groupDays }],
    ["liquidationPeriod", "duties.life.liquidationMonths", null, { months: life.liquidationMonths, extendable }],
    ["liquidationReport", "duties.life.reportAnnouncedDays", null, { days: life.reportAnnouncedDays }],
  ];
}
