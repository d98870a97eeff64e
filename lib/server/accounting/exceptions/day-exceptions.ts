import { pocketedIn, mainPocketOf } from "@/lib/domain/accounting/exceptions/side-pocket";
import { holdsOn } from "@/lib/domain/accounting/exceptions/spell";
import { errorStageOf, VALUATION_ERROR } from "@/lib/domain/accounting/exceptions/valuation-error";
import { withUnitValues } from "@/lib/domain/accounting/valuation/figures";
import type { ValuationDetail, ValuationView } from "@/lib/domain/accounting/valuation/view";
import { matterPath } from "@/lib/domain/agreements/matters/matter";
import { yuan } from "@/lib/domain/platform/money/money";
import { coursesBegunBy } from "@/lib/server/agreements/matters/courses";
import type { Tx } from "@/lib/server/platform/database/client";
import { classIn } from "./find-error";
import { sidePocketsOf } from "./side-pockets";

/** The side pocket that stands on a valuation's day, and the errors found in it. */
export async function exceptionsOfDay(
  tx: Tx,
  fundId: string,
  { date, agreed }: ValuationView,
  unitDecimals: number,
): Promise<Pick<ValuationDetail, "sidePocket" | "errors">> {
  const pockets = (await sidePocketsOf(tx, [fundId])).get(fundId);
  const standing = pockets?.find((pocket) => holdsOn(pocket, date));
  const pocketed = pocketedIn(pockets, date);
  const main = agreed && withUnitValues(mainPocketOf(agreed, pocketed), unitDecimals);
  const errors = (await coursesBegunBy(tx, VALUATION_ERROR, [fundId]))
    .filter(({ first }) => first.date === date)
    .map(({ first, steps }) => ({
      ...{ href: matterPath(first.id), title: first.content.title, stage: errorStageOf(steps) },
      ...{ shareClass: classIn(first.content.values), published: first.content.values.published },
    }));
  return { errors, sidePocket: standing ? { href: matterPath(standing.id), pocketed: yuan(pocketed), main } : null };
}
