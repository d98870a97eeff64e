import { hasRole } from "@/lib/domain/platform/actor";
import { beijingDate } from "@/lib/domain/platform/time";
import { VALUERS } from "@/lib/server/accounting/valuation/enter-valuations";
import { recentWorkingDays, valuationDaysSql } from "@/lib/server/accounting/valuation/list-valuations";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db } from "@/lib/server/platform/runtime";
import type { InboxSource } from "@/lib/server/work/inbox/source";

/** Short, since this runs for every page. The list of open days looks further back. */
const RECENT_DAYS = 10;

const OWN_FUNDS = `ARRAY(SELECT "id" FROM "Fund" WHERE "managerId" = $1::uuid OR "custodianId" = $1::uuid)`;

const COUNTS = `
  SELECT json_build_object(
    'differs', (SELECT count(*) FROM "Valuation" WHERE "status" = 'differs' AND "fundId" = ANY (${OWN_FUNDS})),
    'missing', (SELECT count(*) FROM ${valuationDaysSql(OWN_FUNDS)}
      WHERE d."age" >= b."lag" AND CASE $3::text WHEN 'manager' THEN v."manager" ELSE v."custodian" END IS NULL)
  )::text AS json`;

const KINDS = ["differs", "missing"] as const;

export const valuations: InboxSource = {
  roles: [...VALUERS, "signer"],
  async items(actor, now) {
    const today = beijingDate(now);
    const days = hasRole(actor, ...VALUERS) ? recentWorkingDays(await loadCalendar(), today, RECENT_DAYS) : "[]";
    const counts = await queryJson<Record<(typeof KINDS)[number], number>>(
      db(),
      COUNTS,
      actor.organisationId,
      days,
      actor.organisationKind,
    );
    return KINDS.filter((kind) => counts[kind] > 0).map((kind) => ({
      key: `valuations:${kind}:${today}`,
      text: `valuation.inbox.${kind}`,
      params: { count: counts[kind] },
      href: "/fees/valuations/open",
    }));
  },
};
