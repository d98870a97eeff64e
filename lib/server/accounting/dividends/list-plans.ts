import { z } from "zod";
import { PLAN_STATUSES, sumsOf } from "@/lib/domain/accounting/settlement/dividend";
import type { Actor } from "@/lib/domain/platform/actor";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import type { Paged } from "@/lib/domain/platform/paged";
import { proposalViewSchema } from "@/lib/domain/platform/proposal";
import { isRefusal } from "@/lib/domain/platform/refusal";
import { toIso } from "@/lib/domain/platform/time";
import { findPlan, visiblePlans } from "@/lib/server/accounting/settlement/access";
import type { DatedFilter } from "@/lib/server/accounting/settlement/list-settlements";
import type { DividendPlan } from "@/lib/server/generated/prisma/client";
import { fundIdOf, fundNames } from "@/lib/server/platform/access/funds";
import { keyset, lastId, PAGE } from "@/lib/server/platform/paging";
import { standingsOf } from "@/lib/server/platform/proposals/standing";
import { plainReader } from "@/lib/server/platform/reader";
import { db } from "@/lib/server/platform/runtime";
import { dividendProposals } from "./dividend-proposals";
import { vetPlan } from "./vet-plan";

const string = z.string();

export const planPreviewSchema = z.object({
  content: z.object({
    ...{ installation: string, id: string, fundCode: string, shareClass: string.nullable() },
    ...{ currency: z.enum(CURRENCIES), baseDate: string, payDate: string, unitValue: string, perTenUnits: string },
    ...{ units: string, distributable: string, reinvested: string },
  }),
  sums: z.object({ perUnit: string, unitValueAfter: string, total: string, cash: string }),
  checks: z.array(
    z.object({
      ...{ check: string, outcome: z.enum(["pass", "warning", "failure"]), code: string, clause: string },
      evidence: z.record(string, z.union([string, z.number(), z.boolean(), z.null()])),
    }),
  ),
});

export const planOutcomeSchema = z.object({ id: string, status: z.enum(PLAN_STATUSES) });

export const planViewSchema = planPreviewSchema.extend({
  ...proposalViewSchema.shape,
  ...planOutcomeSchema.shape,
  fundName: string,
  replacesId: string.nullable(),
});
export type PlanView = z.infer<typeof planViewSchema>;

async function planViewsOf(actor: Actor, rows: DividendPlan[]): Promise<(row: DividendPlan) => PlanView> {
  const [standingOf, fundOf] = await Promise.all([standingsOf(dividendProposals, actor, rows), fundNames(rows)]);
  return (row) => {
    const { id, status, replacesId, content, checks, decidedBy, decidedAt, reason } = row;
    return {
      ...{ id, status, fundName: fundOf(row.fundId).name, replacesId, content, sums: sumsOf(content), checks },
      proposed: { by: row.proposedBy, at: toIso(row.proposedAt) },
      decided: decidedBy && decidedAt ? { by: decidedBy, at: toIso(decidedAt), reason } : null,
      ...standingOf(row),
    };
  };
}

/** Dividend plans, the latest payment date first. */
export async function listPlans(actor: Actor, filter: DatedFilter): Promise<Paged<PlanView>> {
  const visible = await visiblePlans(actor);
  const last = filter.cursor && (await db().dividendPlan.findFirst({ where: { id: filter.cursor, AND: visible } }));
  const { orderBy, past } = keyset({ payDate: "desc", proposedAt: "desc", id: "desc" }, last);
  const payDate = { gte: filter.from, lte: filter.to };
  const where = { fundId: await fundIdOf(actor, filter.fund), payDate, AND: [visible, past] };
  const rows = await db().dividendPlan.findMany({ where, orderBy, take: PAGE.take });
  return PAGE.cut(rows.map(await planViewsOf(actor, rows)), lastId);
}

export async function getPlan(actor: Actor, id: string): Promise<PlanView> {
  const row = await findPlan(actor, id);
  const view = (await planViewsOf(actor, [row]))(row);
  if (row.status !== "proposed") return view;
  // Whoever decides sees the checks as they stand: a valuation may have been agreed since it was proposed.
  try {
    return { ...view, checks: (await vetPlan(await plainReader(actor), row.fundId, row.content)).checks };
  } catch (error) {
    if (isRefusal(error)) return view;
    throw error;
  }
}
