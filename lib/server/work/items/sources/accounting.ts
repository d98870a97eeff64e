import { settlementPath } from "@/lib/domain/accounting/settlement/paths";
import { FEE_CONFIRMERS } from "@/lib/domain/instructions/debts/fee-payment";
import { CUSTODY_STAFF, hasRole, PARTIES } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import { formatAmount } from "@/lib/domain/platform/money/money";
import { momentAt, toIso } from "@/lib/domain/platform/time";
import { type Viewed, viewSettlements } from "@/lib/server/accounting/settlement/views";
import { VALUERS } from "@/lib/server/accounting/valuation/enter-valuations";
import { DIFFERING_DAYS, recentWorkingDays, valuationDaysSql } from "@/lib/server/accounting/valuation/list-valuations";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { Prisma } from "@/lib/server/generated/prisma/client";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import { ASKED_FUNDS, type Item, rowsFor, type Source, SOURCE_LIMIT } from "@/lib/server/work/items/source";

/** The list of open days looks further back. */
const RECENT_DAYS = 10;

const VALUATIONS = `
  SELECT json_build_object(
    'differs', (SELECT count(*) FROM ${DIFFERING_DAYS}),
    'missing', (SELECT count(*) FROM ${valuationDaysSql("$1::text::uuid[]")}
      WHERE d."age" >= b."lag" AND CASE $3::text WHEN 'manager' THEN v."manager" ELSE v."custodian" END IS NULL)
  )::text AS json`;

export const valuations: Source = {
  ...{ for: PARTIES, follows: ["valuation", "terms", "fund", "quiet", "matter"] },
  async read(asking) {
    const { tx, actor, fundIds, today } = asking;
    const days = recentWorkingDays(await calendarOf(asking), today, RECENT_DAYS);
    type Counts = Record<"differs" | "missing", number>;
    const counts = await queryJson<Counts>(tx, VALUATIONS, sqlArray(fundIds), days, actor.organisationKind);
    return (["differs", "missing"] as const)
      .filter((kind) => counts[kind] > 0)
      .map((kind) => ({
        ...{ key: `valuations:${kind}:${today}`, group: "accounting", href: "/fees/valuations/open" },
        to: { roles: kind === "differs" ? [...VALUERS, "signer"] : VALUERS },
        text: `valuation.inbox.${kind}`,
        params: { count: counts[kind] },
      }));
  },
};

const FEE_DOERS = { valuations: VALUERS, account: ["maker"], confirmation: FEE_CONFIRMERS } as const;

interface WaitingFees {
  waitsFor: keyof typeof FEE_DOERS;
  month: string;
  /** Those of this side who have confirmed them. */
  confirmedBy: string[];
  count: number;
  payBy: string;
}

const WAITING_FEES = `
  SELECT m."waitsFor", m."month", own."confirmedBy", count(*) AS "count", min(m."payBy") AS "payBy"
  FROM "FeeMonth" m, LATERAL (
    SELECT coalesce(array_agg(c #>> '{by,id}'), '{}') AS "confirmedBy", coalesce(max((c ->> 'signersNeeded')::int), 1) AS "needed"
    FROM jsonb_array_elements(m."confirmations") c WHERE c ->> 'side' = $3::text) own
  WHERE m."waitsFor" IS NOT NULL AND m."fundId" = ${ASKED_FUNDS} AND cardinality(own."confirmedBy") < own."needed"
    AND NOT EXISTS (
      SELECT FROM "Instruction" i WHERE i."fundId" = m."fundId" AND i."type" = m."type" AND fee_month(i) = m."month"
        AND i."type" IN ('MANAGEMENT_FEE', 'CUSTODY_FEE', 'SALES_FEE') AND i."receivedAt" IS NOT NULL
        AND i."status" NOT IN ('FAILED', 'BOUNCED', 'REJECTED', 'CANCELLED'))
  GROUP BY 1, 2, 3 ORDER BY 2 DESC, 5`;

/** Fees that are not yet instructions, counted for each person. A drafted one is among the maker's drafts. */
export const fees: Source = {
  ...{ for: PARTIES, followsInstructions: true },
  async read(asking) {
    const waiting = await rowsFor<WaitingFees>(asking, WAITING_FEES, asking.actor.organisationKind);
    return (waiting.length > 0 ? await asking.people() : []).flatMap((person) => {
      const theirs = waiting.filter(
        ({ waitsFor, confirmedBy }) => hasRole(person, ...FEE_DOERS[waitsFor]) && !confirmedBy.includes(person.id),
      );
      return [...groupBy(theirs, ({ waitsFor, month }) => `fees:${waitsFor}:${month}`)].flatMap(
        ([key, alike]): Item[] => {
          const count = alike.reduce((sum, some) => sum + some.count, 0);
          return alike.slice(0, 1).map(({ waitsFor, month, payBy }) => ({
            ...{ key, group: "accounting", to: { roles: FEE_DOERS[waitsFor], only: [person.id] } },
            ...{ text: `fees.inbox.${waitsFor}`, params: { month, count } },
            href: `/fees${waitsFor === "confirmation" ? "/confirm" : ""}?month=${month}`,
            dueAt: toIso(momentAt(payBy, "17:00")),
          }));
        },
      );
    });
  },
};

function settlementItems({ view, position }: Viewed, today: string): (Item & { fundId: string })[] {
  const { id, type, fundCode, date, state, currency, difference } = view;
  const topic =
    state === "differs" ? "differs" : state === "toInstruct" && (position.hold || date <= today) && "toInstruct";
  if (!topic) return [];
  return [
    {
      ...{ key: `settlement:${id}:${topic}:${difference}`, group: "accounting", fundId: position.fundId },
      to: { roles: ["maker", "signer", ...CUSTODY_STAFF] },
      text: `settlement.inbox.${topic}`,
      params: { fundCode, date, kind: type, amount: formatAmount(difference.replace("-", ""), currency) },
      href: settlementPath(view),
      urgency: date <= today ? "reminder" : undefined,
    },
  ];
}

/** A payable with no instruction, and figures that no longer match what was instructed or received. */
export const settlements: Source = {
  ...{ for: PARTIES, followsInstructions: true, byFund: true },
  async read({ tx, actor, fundIds, today }) {
    const atManager = actor.organisationKind === "manager";
    const revised = { revisedAt: { not: null } };
    const OR = atManager ? [revised, { date: { lte: today } }, { hold: { not: Prisma.DbNull } }] : [revised];
    const rows = await tx.settlement.findMany({
      where: { fundId: { in: fundIds }, closed: false, OR },
      orderBy: [{ revisedAt: { sort: "desc", nulls: "last" } }, { date: "asc" }],
      take: SOURCE_LIMIT,
    });
    return (await viewSettlements(actor, rows))
      .filter(({ view }) => atManager || view.state === "differs")
      .flatMap((viewed) => settlementItems(viewed, today));
  },
};
