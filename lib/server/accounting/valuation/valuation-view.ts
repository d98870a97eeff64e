import { holdsOn } from "@/lib/domain/accounting/exceptions/spell";
import { differencesOf, worstGrade } from "@/lib/domain/accounting/valuation/compare";
import { valuationDue } from "@/lib/domain/accounting/valuation/days";
import { classesOf, exclusionsOf, withUnitValues } from "@/lib/domain/accounting/valuation/figures";
import { valuationPath, type ValuationView } from "@/lib/domain/accounting/valuation/view";
import { matterPath } from "@/lib/domain/agreements/matters/matter";
import type { Side } from "@/lib/domain/platform/actor";
import { attempt } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
import { suspensionsOf } from "@/lib/server/accounting/exceptions/suspensions";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import { covers } from "@/lib/server/platform/access/grants";
import type { Reader } from "@/lib/server/platform/reader";
import type { ReachedFund } from "./funds-in-reach";
import { withValuations } from "./stored-valuations";

export interface FundDay {
  fund: Omit<ReachedFund, "valuedFrom">;
  date: string;
}

export const sidesSeen = ({ fund, date }: FundDay): Side[] =>
  fund.reach.filter((one) => covers(one, date)).map(({ side }) => side);

/** The one place where figures leave for a person. A side's own are all that it gets until both have entered. */
export async function valuationViews(reader: Reader, days: FundDay[]): Promise<ValuationView[]> {
  const calendar = await calendarOf(reader);
  const views: ValuationView[] = [];
  const stored = await withValuations(
    reader.tx,
    days.map((day) => ({ ...day, fundId: day.fund.id })),
  );
  const suspensions = await suspensionsOf(
    reader.tx,
    stored.map(({ fundId }) => fundId),
  );
  for (const { fund, date, valuation } of stored) {
    const terms = await termsOf(reader.tx, fund.termsId);
    const { status, manager, custodian, agreed } = valuation;
    const { unitDecimals } = terms.valuation;
    const compared = manager !== null && custodian !== null;
    const shown = (side: Side): ValuationView["manager"] => {
      const figures = compared || sidesSeen({ fund, date }).includes(side) ? valuation[side] : null;
      return figures && withUnitValues(figures, unitDecimals);
    };
    const differences = compared ? differencesOf(manager, custodian, terms.valuation) : [];
    const due = attempt(() => valuationDue(calendar, terms, date));
    const suspension = suspensions.get(fund.id)?.find((spell) => holdsOn(spell, date));
    const dueDate = due.ok && !suspension ? due.value : null;
    views.push({
      ...{ fundCode: fund.code, fundName: fund.name, date, href: valuationPath(fund.code, date), status, differences },
      entered: { manager: manager !== null, custodian: custodian !== null },
      shareClasses: classesOf(terms),
      exclusions: exclusionsOf(terms),
      manager: shown("manager"),
      custodian: shown("custodian"),
      agreed: agreed && withUnitValues(agreed, unitDecimals),
      grade: worstGrade(differences),
      dueDate,
      overdue: !agreed && dueDate !== null && dueDate < beijingDate(reader.now),
      suspension: suspension
        ? { href: matterPath(suspension.id), from: suspension.from, until: suspension.until }
        : null,
    });
  }
  return views;
}
