import { FAIR_PRICE, FAIR_PRICE_END } from "@/lib/domain/accounting/exceptions/fair-price";
import { holdsOn } from "@/lib/domain/accounting/exceptions/spell";
import { subjectKey } from "@/lib/domain/agreements/limits/fund-day";
import type { ValuesIn } from "@/lib/domain/agreements/matters/matter";
import { requireBetween } from "@/lib/domain/agreements/matters/require-dates";
import { coursesBegunBy, firstStep, hasStep, stepsOf } from "@/lib/server/agreements/matters/courses";
import { matterKind } from "@/lib/server/agreements/matters/kind";
import type { Tx } from "@/lib/server/platform/database/client";
import { firstValuationDay, lastForeseenDay } from "./date-bounds";

export type FairPrice = ValuesIn<typeof FAIR_PRICE> & { id: string };

/** A security's price is the one that began last. When that ends, the usual method returns, and no earlier price. */
export async function fairPricesOn(tx: Tx, fundId: string, date: string): Promise<FairPrice[]> {
  const begun = (await coursesBegunBy(tx, FAIR_PRICE, [fundId]))
    .map(({ first, steps }) => ({
      ...{ ...first.content.values, id: first.id },
      until: stepsOf(steps, FAIR_PRICE_END)[0]?.date ?? null,
    }))
    .filter(({ from, until }) => from <= date && from !== until)
    .toSorted((a, b) => a.from.localeCompare(b.from));
  const latest = new Map(begun.map((price) => [subjectKey(price.code), price]));
  return [...latest.values()].filter((price) => holdsOn(price, date));
}

const fairPrice = matterKind({
  definition: FAIR_PRICE,
  async drawUp(setting, { code, name, from }) {
    requireBetween("from", from, await firstValuationDay(setting), lastForeseenDay(setting));
    return { date: from, title: `${code} ${name} ${from}`, key: `fair-price:${subjectKey(code)}` };
  },
});

const fairPriceEnd = matterKind({
  definition: FAIR_PRICE_END,
  isOpen: ({ course }) => !hasStep(course, FAIR_PRICE_END),
  drawUp(setting, { date }) {
    const { code, name, from } = firstStep(setting.course, FAIR_PRICE).content.values;
    requireBetween("date", date, from, lastForeseenDay(setting));
    return { date, title: `${code} ${name} ${date}` };
  },
});

export const FAIR_PRICE_KINDS = [fairPrice, fairPriceEnd];
