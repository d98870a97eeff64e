import { dataDueAt } from "@/lib/domain/accounting/settlement/figures";
import { dueTimeOf } from "@/lib/domain/accounting/settlement/netting";
import { planPath, settlementPath } from "@/lib/domain/accounting/settlement/paths";
import { beijingDate, beijingTime } from "@/lib/domain/platform/time";
import { ofParty } from "@/lib/server/accounting/settlement/access";
import { type FundRules, loadFundRules } from "@/lib/server/accounting/settlement/fund-rules";
import { type Viewed, viewSettlements } from "@/lib/server/accounting/settlement/views";
import { plainReader } from "@/lib/server/platform/reader";
import { db } from "@/lib/server/platform/runtime";
import { type Duty, DUTY_LIMIT, type DutySource } from "./duty";

function moneyTask({ view, position }: Viewed, fund: FundRules, side: string): Duty[] {
  const { type, state, date, fundCode, currency } = view;
  if (state === "settled") return [];
  const value = (state === "differs" ? view.difference : view.net).replace("-", "");
  return [
    {
      ...{ kind: type === "DIVIDEND" ? "dividend" : "settlement", date, fundCode, href: settlementPath(view) },
      time: dueTimeOf(fund.terms, type, position.net),
      text: `duties.tasks.${state}`,
      params: { kind: type, side },
      amount: { value, currency },
    },
  ];
}

const figuresTasks = ({ view }: Viewed, fund: FundRules): Duty[] =>
  view.awaited.map((tradeDate) => {
    const dueAt = dataDueAt(fund, tradeDate);
    return {
      ...{ kind: "settlement", date: beijingDate(dueAt), fundCode: fund.code, href: "/settlement/import" },
      time: fund.terms.settlement.registrarDataDue.time && beijingTime(dueAt),
      text: "duties.tasks.figures",
      params: { date: tradeDate },
    };
  });

/** Money to pay or receive and, for the manager, the registrar's figures that it still waits for. */
export const settlementDuties: DutySource = async (actor) => {
  const reader = await plainReader(actor);
  const where = { ...ofParty(actor), closed: false };
  const rows = await reader.tx.settlement.findMany({ where, orderBy: { date: "asc" }, take: DUTY_LIMIT });
  const rules = await loadFundRules(reader, { id: { in: [...new Set(rows.map(({ fundId }) => fundId))] } });
  const funds = new Map(rules.map((fund) => [fund.id, fund]));
  const side = actor.organisationKind;
  const figures = new Map<string, Duty>();
  const money = (await viewSettlements(actor, rows)).flatMap((viewed) => {
    const fund = funds.get(viewed.position.fundId);
    if (!fund) return [];
    const awaited = side === "manager" && viewed.view.state !== "settled" ? figuresTasks(viewed, fund) : [];
    for (const task of awaited) figures.set(`${fund.id} ${task.date}`, task);
    return moneyTask(viewed, fund, side);
  });
  return [...money, ...figures.values()];
};

export const planDuties: DutySource = async (actor) => {
  const where = { ...ofParty(actor), status: "proposed" } as const;
  const rows = await db().dividendPlan.findMany({ where, take: DUTY_LIMIT });
  return rows.map(({ content: { id, fundCode, payDate } }) => ({
    ...{ kind: "dividend", date: payDate, time: null, fundCode, href: planPath(id) },
    text: "duties.tasks.plan",
    params: { side: actor.organisationKind },
  }));
};
