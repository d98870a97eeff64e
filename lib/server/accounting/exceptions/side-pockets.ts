import {
  POCKET_CHANGE,
  POCKET_END,
  SIDE_POCKET,
  type SidePocket,
} from "@/lib/domain/accounting/exceptions/side-pocket";
import { groupBy } from "@/lib/domain/platform/group-by";
import { coursesBegunBy, stepsOf } from "@/lib/server/agreements/matters/courses";
import type { Tx } from "@/lib/server/platform/database/client";

/** By fund, with those that have ended. */
export async function sidePocketsOf(tx: Tx, fundIds: Iterable<string>): Promise<Map<string, SidePocket[]>> {
  const pockets = (await coursesBegunBy(tx, SIDE_POCKET, new Set(fundIds))).map(({ first, steps }) => ({
    ...{ id: first.id, fundId: first.fundId, from: first.date, until: stepsOf(steps, POCKET_END)[0]?.date ?? null },
    inBooks: first.content.values.books === "together",
    contents: [first, ...stepsOf(steps, POCKET_CHANGE)].map(({ content }) => content.values),
  }));
  return groupBy(pockets, ({ fundId }) => fundId);
}
