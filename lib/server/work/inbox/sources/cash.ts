import { PLANNERS } from "@/lib/domain/cash/expected";
import { MANAGER_SIGNERS } from "@/lib/domain/cash/statements/day";
import { type Actor, CUSTODY_STAFF, hasRole } from "@/lib/domain/platform/actor";
import type { Currency } from "@/lib/domain/platform/money/currency";
import { formatAmount } from "@/lib/domain/platform/money/money";
import { DAY_MS, formatMoment } from "@/lib/domain/platform/time";
import { loadForecasts } from "@/lib/server/cash/forecast/load-forecasts";
import { db } from "@/lib/server/platform/runtime";
import { type InboxItem, type InboxSource, SOURCE_LIMIT } from "@/lib/server/work/inbox/source";

/** Far enough ahead that Friday sees Monday's settlement. */
const FUNDING_NOTICE_MS = 4 * DAY_MS;

type OfFund = { code: string; currency: Currency };

const OWN_FUND = `JOIN "Fund" f ON f."id" = r."fundId" AND f."status" = 'open' AND $1::uuid IN (f."managerId", f."custodianId")`;

const LATE = `
  SELECT r."id", f."code", r."currency", r."amount", r."memo", r."dueAt", r."remarks" <> '[]' AS "chased"
  FROM "ExpectedItem" r ${OWN_FUND} WHERE r."status" = 'open' AND r."amount" > 0 AND r."dueAt" < $2::timestamptz
  ORDER BY r."dueAt" LIMIT ${SOURCE_LIMIT}`;

const DEBITED_SOON = `
  SELECT DISTINCT f."id" FROM "ExpectedItem" r ${OWN_FUND}
  WHERE r."status" = 'open' AND r."amount" < 0 AND r."dueAt" < $2::timestamptz`;

const OPEN_LINES = `
  SELECT f."code", a."currency", count(*)::int AS "count" FROM "StatementLine" r ${OWN_FUND}
  JOIN "Account" a ON a."id" = r."accountId" WHERE r."status" = 'open' AND r."bookingId" IS NULL
  GROUP BY 1, 2 ORDER BY 1, 2 LIMIT ${SOURCE_LIMIT}`;

const LAST_SIGN_OFFS = `
  SELECT r."id", f."code", r."content" ->> 'currency' AS "currency", r."date" FROM "DaySignOff" r ${OWN_FUND}
  WHERE r."status" = $2 AND NOT EXISTS (
    SELECT FROM "DaySignOff" n WHERE n."accountId" = r."accountId" AND n."date" = r."date" AND n."round" > r."round"
  ) ORDER BY r."date" LIMIT ${SOURCE_LIMIT}`;

const ask = <Row>(actor: Actor, sql: string, ...values: string[]): Promise<Row[]> =>
  db().$queryRawUnsafe<Row[]>(sql, actor.organisationId, ...values);

const pathOf = ({ code, currency }: OfFund, tab: string): string =>
  `/cash/${encodeURIComponent(code)}/${tab}?currency=${currency}`;

export const lateReceipts: InboxSource = {
  roles: PLANNERS,
  async items(actor, now) {
    type Late = OfFund & { id: string; amount: bigint; memo: string; dueAt: Date; chased: boolean };
    return (await ask<Late>(actor, LATE, now.toISOString())).map(({ id, amount, memo, dueAt, chased, ...fund }) => ({
      key: `late-receipt:${id}`,
      text: "expected.task",
      params: { ...fund, memo, amount: formatAmount(amount, fund.currency) },
      href: pathOf(fund, "expected"),
      dueAt,
      urgency: chased ? undefined : "reminder",
    }));
  },
};

/** Short cash for an instruction shows on the instruction. Nothing else warns of a settlement that cannot be met. */
export const fundingShortfalls: InboxSource = {
  roles: PLANNERS,
  async items(actor, now) {
    const until = new Date(now.getTime() + FUNDING_NOTICE_MS);
    const fundIds = (await ask<{ id: string }>(actor, DEBITED_SOON, until.toISOString())).map(({ id }) => id);
    const forecasts = fundIds.length > 0 ? await loadForecasts(actor, fundIds) : [];
    const items = forecasts.flatMap(({ fund: { code }, account: { id, currency }, steps }): InboxItem[] => {
      const short = steps.find(({ kind, after, at }) => kind === "debit" && after < 0n && at < until);
      if (!short) return [];
      const params = { code, currency, amount: formatAmount(-short.after, currency), at: formatMoment(short.dueAt) };
      const href = pathOf({ code, currency }, "forecast");
      return [{ key: `funding:${id}:${+short.dueAt}`, text: "forecast.task", params, href, dueAt: short.dueAt }];
    });
    return items.slice(0, SOURCE_LIMIT);
  },
};

export const openLines: InboxSource = {
  roles: CUSTODY_STAFF,
  async items(actor) {
    return (await ask<OfFund & { count: number }>(actor, OPEN_LINES)).map((params) => ({
      key: `statement-lines:${params.code}:${params.currency}`,
      text: "statements.tasks.lines",
      params,
      href: pathOf(params, "statements"),
    }));
  },
};

export const daySignOffs: InboxSource = {
  roles: [...CUSTODY_STAFF, ...MANAGER_SIGNERS],
  async items(actor) {
    const status = hasRole(actor, "manager") ? "awaiting" : "disputed";
    return (await ask<OfFund & { id: string; date: string }>(actor, LAST_SIGN_OFFS, status)).map(
      ({ id, ...params }) => ({
        key: `sign-off:${id}:${status}`,
        text: `statements.tasks.${status}`,
        params,
        href: pathOf(params, `statements/${params.date}`),
      }),
    );
  },
};
