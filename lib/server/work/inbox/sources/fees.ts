import { FEE_CONFIRMERS } from "@/lib/domain/instructions/debts/fee-payment";
import { hasRole } from "@/lib/domain/platform/actor";
import { momentAt } from "@/lib/domain/platform/time";
import { VALUERS } from "@/lib/server/accounting/valuation/enter-valuations";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db } from "@/lib/server/platform/runtime";
import { type InboxSource, SOURCE_LIMIT } from "@/lib/server/work/inbox/source";

const DOERS = { valuations: VALUERS, account: ["maker"], confirmation: FEE_CONFIRMERS } as const;

interface Waiting {
  waitsFor: keyof typeof DOERS;
  month: string;
  count: number;
  payBy: string;
}

const AWAITS_ASKER = `
  SELECT count(*) < coalesce(max((c ->> 'signersNeeded')::int), 1) AND count(*) FILTER (WHERE c #>> '{by,id}' = $3::text) = 0
  FROM jsonb_array_elements(m."confirmations") c WHERE c ->> 'side' = $2::text`;

const WAITING = `
  SELECT coalesce(json_agg(waiting), '[]')::text AS json FROM (
    SELECT m."waitsFor", m."month", count(*) AS "count", min(m."payBy") AS "payBy"
    FROM "FeeMonth" m JOIN "Fund" f ON f."id" = m."fundId"
    WHERE m."waitsFor" IS NOT NULL AND $1::uuid IN (f."managerId", f."custodianId")
      AND (${AWAITS_ASKER})
      AND NOT EXISTS (
        SELECT FROM "Instruction" i WHERE i."fundId" = m."fundId" AND i."type" = m."type" AND fee_month(i) = m."month"
          AND i."type" IN ('MANAGEMENT_FEE', 'CUSTODY_FEE', 'SALES_FEE') AND i."receivedAt" IS NOT NULL
          AND i."status" NOT IN ('FAILED', 'BOUNCED', 'REJECTED', 'CANCELLED'))
    GROUP BY 1, 2 ORDER BY 2 DESC LIMIT ${SOURCE_LIMIT}
  ) waiting`;

/** Fees that are not yet instructions. A drafted one is among the maker's drafts. */
export const fees: InboxSource = {
  roles: [...VALUERS, ...FEE_CONFIRMERS],
  async items(actor) {
    const waiting = await queryJson<Waiting[]>(db(), WAITING, actor.organisationId, actor.organisationKind, actor.id);
    return waiting
      .filter(({ waitsFor }) => hasRole(actor, ...DOERS[waitsFor]))
      .map(({ waitsFor, month, count, payBy }) => ({
        key: `fees:${waitsFor}:${month}`,
        text: `fees.inbox.${waitsFor}`,
        params: { month, count },
        href: `/fees?month=${month}`,
        dueAt: momentAt(payBy, "17:00"),
      }));
  },
};
