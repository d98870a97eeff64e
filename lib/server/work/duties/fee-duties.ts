import { payByOf } from "@/lib/domain/accounting/fees/accrual";
import { monthBefore, monthOf } from "@/lib/domain/instructions/debts/fee-months";
import type { Paged } from "@/lib/domain/platform/paged";
import { attempt } from "@/lib/domain/platform/refusal";
import { pagesOf } from "@/lib/formats/export/table";
import { listFees } from "@/lib/server/accounting/fees/list-fees";
import { loadFundRules } from "@/lib/server/accounting/settlement/fund-rules";
import { listOpenValuations } from "@/lib/server/accounting/valuation/list-valuations";
import { visibleFunds } from "@/lib/server/platform/access/funds";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { plainReader } from "@/lib/server/platform/reader";
import { db } from "@/lib/server/platform/runtime";
import { type Duty, DUTY_LIMIT, type DutySource } from "./duty";

const UNPAID_MONTHS = `
  SELECT coalesce(json_agg(DISTINCT m."month"), '[]')::text AS json FROM "FeeMonth" m JOIN "Fund" f ON f."id" = m."fundId"
  WHERE $1::uuid IN (f."managerId", f."custodianId") AND NOT m."nil" AND m."payBy" <= $2 AND NOT EXISTS (
    SELECT FROM "Instruction" i WHERE i."fundId" = m."fundId" AND i."type" = m."type" AND fee_month(i) = m."month"
      AND i."type" IN ('MANAGEMENT_FEE', 'CUSTODY_FEE', 'SALES_FEE') AND i."status" = 'EXECUTED')`;

async function allOf<Row>(list: (cursor?: string) => Promise<Paged<Row>>): Promise<Row[]> {
  const rows: Row[] = [];
  for await (const page of pagesOf<Row, string>(list)) if (rows.push(...page) >= DUTY_LIMIT) break;
  return rows;
}

export const feeDuties: DutySource = async (actor, { until }) => {
  const months = await queryJson<string[]>(db(), UNPAID_MONTHS, actor.organisationId, until);
  const fees = await Promise.all(months.map((month) => allOf((cursor) => listFees(actor, { month, cursor }))));
  return fees.flat().flatMap(({ fundCode, type, month, state, payBy, amount, href }): Duty[] => {
    if (!payBy || state === "paid" || state === "nil") return [];
    return [
      {
        ...{ kind: "fee", date: payBy, time: null, fundCode, href },
        text: "duties.tasks.fee",
        params: { month, kind: type, state, side: actor.organisationKind },
        amount: amount ? { value: amount, currency: "CNY" } : undefined,
      },
    ];
  });
};

/** A month that has not ended has no amount yet, but the terms already give its day. */
export const comingFeeDuties: DutySource = async (actor, { today, until }) => {
  const month = monthBefore(monthOf(until));
  if (month < monthOf(today)) return [];
  const funds = await loadFundRules(await plainReader(actor), visibleFunds(actor));
  return funds.flatMap(({ code, calendar, terms: { timing, fees } }): Duty[] => {
    const payBy = attempt(() => payByOf(calendar, timing.calendar, month, fees.paidWithinWorkingDays));
    if (!payBy.ok || fees.items.length === 0) return [];
    const href = `/fees?${new URLSearchParams({ month: monthOf(today), fund: code })}`;
    return [
      {
        kind: "fee",
        date: payBy.value,
        time: null,
        fundCode: code,
        href,
        text: "duties.tasks.comingFees",
        params: { month },
      },
    ];
  });
};

/** A day that this side has not entered, or on which the two sides differ. */
export const valuationDuties: DutySource = async (actor) => {
  const side = actor.organisationKind === "manager" ? "manager" : "custodian";
  const open = await allOf((cursor) => listOpenValuations(actor, { cursor }));
  return open
    .filter(({ status, entered }) => status === "differs" || !entered[side])
    .map(({ fundCode, date, dueDate, status, href }) => ({
      ...{ kind: "valuation", date: dueDate ?? date, time: null, fundCode, href },
      text: status === "differs" ? "duties.tasks.valuationDiffers" : "duties.tasks.valuation",
      params: { date },
    }));
};
