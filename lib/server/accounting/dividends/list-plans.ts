import { z } from "zod";
import { PLAN_STATUSES, type PlanStatus, sumsOf } from "@/lib/domain/accounting/settlement/dividend";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import { isRefusal } from "@/lib/domain/platform/refusal";
import { toIso } from "@/lib/domain/platform/time";
import { findPlan, visiblePlans } from "@/lib/server/accounting/settlement/access";
import { type DatedFilter, fundIdIn } from "@/lib/server/accounting/settlement/list-settlements";
import { cursorAfter, fundNames, PAGE_SIZE, pageAt } from "@/lib/server/accounting/settlement/views";
import type { DividendPlan } from "@/lib/server/generated/prisma/client";
import { plainReader } from "@/lib/server/platform/reader";
import { db } from "@/lib/server/platform/runtime";
import { PLAN_ROLES } from "./decide-plan";
import { planContentOf, vetPlan } from "./propose-plan";

const PLAN_ACTIONS = ["confirm", "decline", "withdraw"] as const;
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
  ...planOutcomeSchema.shape,
  fundName: string,
  replacesId: string.nullable(),
  proposed: z.object({ by: string, at: string }),
  decided: z.object({ by: string, at: string, reason: string.nullable() }).nullable(),
  actions: z.array(z.enum(PLAN_ACTIONS)),
});
export type PlanView = z.infer<typeof planViewSchema>;

function planViewOf(actor: Actor, row: DividendPlan, fundName: string): PlanView {
  const { id, status, replacesId, decidedBy, decidedAt, reason } = row;
  const content = planContentOf(row);
  return {
    ...{ id, status: status as PlanStatus, fundName, replacesId, content, sums: sumsOf(content) },
    checks: row.checks as unknown as CheckResult[],
    proposed: { by: row.proposedBy, at: toIso(row.proposedAt) },
    decided: decidedBy && decidedAt ? { by: decidedBy, at: toIso(decidedAt), reason } : null,
    actions: PLAN_ACTIONS.filter((action) => status === "proposed" && hasRole(actor, ...PLAN_ROLES[action])),
  };
}

/** Dividend plans, the latest payment date first. */
export async function listPlans(
  actor: Actor,
  filter: DatedFilter,
): Promise<{ items: PlanView[]; nextCursor: string | null }> {
  const rows = await (
    await db()
  ).dividendPlan.findMany({
    where: {
      fundId: await fundIdIn(actor, filter),
      payDate: { gte: filter.from, lte: filter.to },
      AND: await visiblePlans(actor),
    },
    orderBy: [{ payDate: "desc" }, { proposedAt: "desc" }, { id: "desc" }],
    ...pageAt(filter.cursor),
  });
  const named = await fundNames(rows);
  const items = rows.slice(0, PAGE_SIZE).map((row) => planViewOf(actor, row, named(row.fundId).name));
  return { items, nextCursor: cursorAfter(rows) };
}

export async function getPlan(actor: Actor, id: string): Promise<PlanView> {
  const row = await findPlan(actor, id);
  const view = planViewOf(actor, row, (await fundNames([row]))(row.fundId).name);
  if (row.status !== "proposed") return view;
  // Whoever decides sees the checks as they stand: a valuation may have been agreed since it was proposed.
  try {
    return { ...view, checks: (await vetPlan(await plainReader(actor), row.fundId, planContentOf(row))).checks };
  } catch (error) {
    if (isRefusal(error)) return view;
    throw error;
  }
}
