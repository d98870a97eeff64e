import type { z } from "zod";
import { sumsOf } from "@/lib/domain/accounting/settlement/dividend";
import { blockOnFailure } from "@/lib/domain/instructions/checks/enforce";
import type { Actor, AccessRole } from "@/lib/domain/platform/actor";
import { fromDecimal } from "@/lib/domain/platform/money/money";
import { parse } from "@/lib/domain/platform/parse";
import { conflict } from "@/lib/domain/platform/refusal";
import { reasonSchema, type signedSchema } from "@/lib/domain/platform/text";
import { findPlan } from "@/lib/server/accounting/settlement/access";
import { draftDue } from "@/lib/server/accounting/settlement/draft-payment";
import { type DividendPlan, Prisma } from "@/lib/server/generated/prisma/client";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { type Write, write } from "@/lib/server/platform/write";
import { planContentOf, type PlanOutcome, vetPlan } from "./propose-plan";

export const PLAN_ROLES = {
  confirm: ["clerk", "approver"],
  decline: ["clerk", "approver"],
  withdraw: ["maker", "checker", "signer"],
} as const satisfies Record<string, readonly AccessRole[]>;
export type PlanAction = keyof typeof PLAN_ROLES;

async function decide(
  caller: Caller,
  id: string,
  action: PlanAction,
  outcomeOf: (
    w: Write<Actor>,
    plan: DividendPlan,
  ) => Promise<Prisma.DividendPlanUpdateInput & Pick<PlanOutcome, "status">>,
): Promise<PlanOutcome> {
  const { fundId } = await findPlan(caller.actor, id);
  requireRole(caller.actor, ...PLAN_ROLES[action]);
  const outcome = await write(caller, [fundId], async (w) => {
    const plan = await w.tx.dividendPlan.findUniqueOrThrow({ where: { id } });
    if (plan.status !== "proposed") throw conflict("PLAN_DECIDED");
    const data = await outcomeOf(w, plan);
    await w.tx.dividendPlan.update({ where: { id }, data: { ...data, decidedBy: w.actor.name, decidedAt: w.now } });
    return { id, status: data.status };
  });
  await draftDue([fundId]);
  return outcome;
}

/** The custodian's signature makes the cash part a settlement, which Hufu then drafts. */
export function confirmPlan(caller: Caller, id: string, input: z.input<typeof signedSchema>): Promise<PlanOutcome> {
  return decide(caller, id, "confirm", async (w, plan) => {
    const { fundId, managerId, custodianId, payDate: date } = plan;
    const content = planContentOf(plan);
    const signed = await requireSignature(w, caller, { action: "dividend.confirm", content, input });
    const { checks, replacesId } = await vetPlan(w, fundId, content);
    blockOnFailure(checks);
    if (replacesId) {
      await w.tx.dividendPlan.update({ where: { id: replacesId }, data: { status: "replaced" } });
      const nil = { net: 0n, draftAt: null, hold: Prisma.DbNull, closed: true };
      await w.tx.settlement.update({ where: { id: replacesId }, data: nil });
    }
    const { currency } = content;
    const sums = sumsOf(content);
    const net = -fromDecimal(sums.cash, currency);
    await w.tx.settlement.create({
      data: { id, fundId, managerId, custodianId, type: "DIVIDEND", currency, date, net, awaited: [], draftAt: w.now },
    });
    const body = { content, signed, checks, sums, replacesId };
    w.record({ log: fundId, kind: "dividend.confirm", audience: "both", subjectId: id, body });
    return { status: "confirmed", checks: checks.map((check) => ({ ...check })) };
  });
}

export function dropPlan(
  caller: Caller,
  id: string,
  action: "decline" | "withdraw",
  input: z.input<typeof reasonSchema>,
): Promise<PlanOutcome> {
  return decide(caller, id, action, async (w, { fundId }) => {
    const { reason } = parse(reasonSchema, input);
    w.record({ log: fundId, kind: `dividend.${action}`, audience: "both", subjectId: id, body: { reason } });
    return { status: action === "decline" ? "declined" : "withdrawn", reason };
  });
}
