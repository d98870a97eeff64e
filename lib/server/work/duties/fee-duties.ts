import { payByOf } from "@/lib/domain/accounting/fees/accrual";
import { computeDeadline } from "@/lib/domain/agreements/calendar/deadline";
import { monthBefore, monthOf } from "@/lib/domain/instructions/debts/fee-months";
import { type Actor, PARTIES } from "@/lib/domain/platform/actor";
import type { FeeType } from "@/lib/domain/platform/instruction-types";
import { attempt } from "@/lib/domain/platform/refusal";
import { loadFeeFunds } from "@/lib/server/accounting/fees/fee-funds";
import { feeViewOf } from "@/lib/server/accounting/fees/fee-view";
import { loadFundRules } from "@/lib/server/accounting/settlement/fund-rules";
import { oldestOpenValuations } from "@/lib/server/accounting/valuation/list-valuations";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { visibleFunds } from "@/lib/server/platform/access/funds";
import { plainReader } from "@/lib/server/platform/reader";
import { ASKED_FUNDS, rowsFor } from "@/lib/server/work/items/source";
import { dateAndTime, type Duty, DUTY_LIMIT, type DutySource } from "./duty";

const UNPAID = `
  SELECT m."fundId", json_agg(json_build_object('month', m."month", 'type', m."type")) AS "fees" FROM "FeeMonth" m
  WHERE m."fundId" = ${ASKED_FUNDS} AND NOT m."nil" AND NOT EXISTS (
    SELECT FROM "Instruction" i WHERE i."fundId" = m."fundId" AND i."type" = m."type" AND fee_month(i) = m."month"
      AND i."type" IN ('MANAGEMENT_FEE', 'CUSTODY_FEE', 'SALES_FEE') AND i."status" = 'EXECUTED')
  GROUP BY 1`;

export const feeDuties: DutySource = {
  ...{ for: PARTIES, followsInstructions: true, byFund: true },
  async read(asking) {
    const { actor } = asking;
    const side = actor.organisationKind;
    const found = await rowsFor<{ fundId: string; fees: { month: string; type: FeeType }[] }>(asking, UNPAID);
    const unpaid = new Map(found.map(({ fundId, fees }) => [fundId, fees]));
    const calendar = await calendarOf(asking);
    return (await loadFeeFunds(asking, [...unpaid.keys()])).flatMap((fund) =>
      (unpaid.get(fund.id) ?? []).flatMap(({ month, type }) => {
        const seesDrafts = side === "manager";
        const { state, payBy, amount, href } = feeViewOf(asking, actor, fund, {
          type,
          month,
          sides: seesDrafts ? ["manager"] : [],
        });
        if (!payBy || state === "paid" || state === "nil") return [];
        const sending = seesDrafts && state !== "sent";
        const last = sending && attempt(() => computeDeadline(calendar, fund.terms.timing, { type, payDate: payBy }));
        return {
          ...{ kind: "fee", fundId: fund.id, fundCode: fund.code, href, text: "duties.tasks.fee" },
          ...(last && last.ok ? dateAndTime(last.value.deadline) : { date: payBy, time: null }),
          params: { month, kind: type, state, side },
          amount: amount ? { value: amount, currency: "CNY" } : undefined,
        };
      }),
    );
  },
};

/** A month that has not ended has no amount yet, but the terms already give its day. */
export async function comingFeeDuties(actor: Actor, today: string, until: string): Promise<Duty[]> {
  const month = monthBefore(monthOf(until));
  if (month < monthOf(today)) return [];
  const funds = await loadFundRules(await plainReader(actor), { closedOn: null, AND: visibleFunds(actor) });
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
}

/** A day that this side has not entered, or on which the two sides differ. */
export const valuationDuties: DutySource = {
  ...{ for: PARTIES, follows: ["valuation", "terms", "fund", "quiet", "matter"] },
  async read({ actor }) {
    const side = actor.organisationKind === "manager" ? "manager" : "custodian";
    return (await oldestOpenValuations(actor, DUTY_LIMIT))
      .filter(({ status, entered }) => status === "differs" || !entered[side])
      .map(({ fundCode, date, dueDate, status, href }) => ({
        ...{ kind: "valuation", date: dueDate ?? date, time: null, fundCode, href },
        text: status === "differs" ? "duties.tasks.valuationDiffers" : "duties.tasks.valuation",
        params: { date },
      }));
  },
};
