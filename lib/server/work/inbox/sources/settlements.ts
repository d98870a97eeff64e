import { settlementPath } from "@/lib/domain/accounting/settlement/paths";
import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { formatAmount } from "@/lib/domain/platform/money/money";
import { beijingDate } from "@/lib/domain/platform/time";
import { ofParty } from "@/lib/server/accounting/settlement/access";
import { type Viewed, viewSettlements } from "@/lib/server/accounting/settlement/views";
import { Prisma } from "@/lib/server/generated/prisma/client";
import { db } from "@/lib/server/platform/runtime";
import { type InboxItem, type InboxSource, SOURCE_LIMIT } from "@/lib/server/work/inbox/source";

/** Most of a day's settlements need nobody, so more are read than are shown. */
const READ_LIMIT = 5 * SOURCE_LIMIT;

function itemsOf({ view, position }: Viewed, today: string): InboxItem[] {
  const { id, type, fundCode, date, state, currency, difference } = view;
  const topic =
    state === "differs" ? "differs" : state === "toInstruct" && (position.hold || date <= today) && "toInstruct";
  if (!topic) return [];
  return [
    {
      key: `settlement:${id}:${topic}:${difference}`,
      text: `settlement.inbox.${topic}`,
      params: { fundCode, date, kind: type, amount: formatAmount(difference.replace("-", ""), currency) },
      href: settlementPath(view),
      urgency: date <= today ? "reminder" : undefined,
    },
  ];
}

/** A payable with no instruction, and figures that no longer match what was instructed or received. */
export const settlements: InboxSource = {
  roles: ["maker", "signer", ...CUSTODY_STAFF],
  async items(actor, now) {
    const today = beijingDate(now);
    const revised = { revisedAt: { not: null } };
    const mine =
      actor.organisationKind === "manager"
        ? [revised, { date: { lte: today } }, { hold: { not: Prisma.DbNull } }]
        : [revised];
    const rows = await db().settlement.findMany({
      where: { ...ofParty(actor), closed: false, OR: mine },
      orderBy: [{ revisedAt: { sort: "desc", nulls: "last" } }, { date: "asc" }],
      take: READ_LIMIT,
    });
    return (await viewSettlements(actor, rows))
      .filter(({ view }) => actor.organisationKind === "manager" || view.state === "differs")
      .flatMap((viewed) => itemsOf(viewed, today))
      .slice(0, SOURCE_LIMIT);
  },
};
