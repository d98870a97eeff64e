import { errorStageOf, VALUATION_ERROR } from "@/lib/domain/accounting/exceptions/valuation-error";
import { matterPath } from "@/lib/domain/agreements/matters/matter";
import { PARTIES, PAYMENT_STAFF } from "@/lib/domain/platform/actor";
import { compensationItems } from "@/lib/server/accounting/exceptions/awaited-compensation";
import { coursesBegunBy } from "@/lib/server/agreements/matters/courses";
import type { Item, Source } from "@/lib/server/work/items/source";

/** Either side may take an error's next step. While its money is awaited, the expected item is what is chased. */
export const valuationErrors: Source = {
  ...{ for: PARTIES, follows: ["matter", "expected"], byFund: true },
  async read({ tx, fundIds }) {
    const items: (Item & { fundId: string })[] = [];
    for (const { first, steps, pending } of await coursesBegunBy(tx, VALUATION_ERROR, fundIds)) {
      const stage = errorStageOf(steps);
      if (pending || stage === "closed" || stage === "dismissed") continue;
      const awaited = stage === "corrected" ? await compensationItems(tx, first) : [];
      if (awaited.some(({ status }) => status === "open")) continue;
      const { fundCode, title, found } = first.content;
      items.push({
        ...{ key: `valuation-error:${first.id}:${steps.length}`, group: "accounting", to: { roles: PAYMENT_STAFF } },
        ...{ fundId: first.fundId, href: matterPath(first.id), text: `exceptions.tasks.${stage}` },
        params: { fundCode, title },
        urgency: stage !== "corrected" && found.grade !== "error" ? "reminder" : undefined,
      });
    }
    return items;
  },
};
