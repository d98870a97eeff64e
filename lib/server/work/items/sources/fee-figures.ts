import { monthBefore, monthOf } from "@/lib/domain/instructions/debts/fee-months";
import { PARTIES } from "@/lib/domain/platform/actor";
import { VALUERS } from "@/lib/server/accounting/valuation/enter-valuations";
import { ASKED_FUNDS, rowsFor, type Source } from "@/lib/server/work/items/source";

const OPEN_FIGURES = `
  SELECT "month", CASE WHEN "manager" <> "custodian" THEN 'differs' ELSE 'awaiting' END AS "status", count(*) AS "count"
  FROM "FeeFigure" WHERE "fundId" = ${ASKED_FUNDS} AND "manager" IS DISTINCT FROM "custodian"
    AND ("manager" <> "custodian" OR CASE $3::text WHEN 'manager' THEN "manager" ELSE "custodian" END IS NULL)
  GROUP BY 1, 2
  UNION ALL
  SELECT $4::text, 'due', count(*) FROM "FeeFigure" g WHERE g."fundId" = ${ASKED_FUNDS} AND g."month" = $5::text AND g."agreed" > 0
    AND NOT EXISTS (SELECT FROM "FeeFigure" n WHERE (n."fundId", n."type", n."month") = (g."fundId", g."type", $4::text)
      AND coalesce(n."manager", n."custodian") IS NOT NULL)
    AND NOT EXISTS (SELECT FROM "FeeMonth" m WHERE (m."fundId", m."type", m."month") = (g."fundId", g."type", $4::text)
      AND m."accrued" IS NOT NULL)
  HAVING count(*) > 0
  ORDER BY 1 DESC, 2`;

type Row = { month: string; status: "differs" | "awaiting" | "due"; count: number };

/**
 * Months' figures that differ, and those that only the other side has given. Last month's are due where the month
 * before had one, since a fund with no daily valuations has nothing else to remind anyone.
 */
export const feeFigures: Source = {
  ...{ for: PARTIES, follows: ["fee"] },
  async read(asking) {
    const last = monthBefore(monthOf(asking.today));
    const rows = await rowsFor<Row>(asking, OPEN_FIGURES, asking.actor.organisationKind, last, monthBefore(last));
    return rows.map(({ month, status, count }) => ({
      ...{ key: `fee-figures:${status}:${month}`, group: "accounting", to: { roles: VALUERS } },
      ...{ text: `feeMonths.inbox.${status}`, params: { month, count } },
      href: status === "due" ? "/fees/figures/import" : `/fees/figures?month=${month}&figures=${status}`,
    }));
  },
};
