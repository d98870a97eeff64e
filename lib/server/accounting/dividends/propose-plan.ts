import {
  checkPlan,
  type PlanContent,
  type PlanDraft,
  planDraftSchema,
  type PlanStatus,
  type PlanSums,
  sumsOf,
} from "@/lib/domain/accounting/settlement/dividend";
import { blockOnFailure } from "@/lib/domain/instructions/checks/enforce";
import type { Actor } from "@/lib/domain/platform/actor";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import { parse } from "@/lib/domain/platform/parse";
import { refusal } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
import { rulesOfFund } from "@/lib/server/accounting/settlement/fund-rules";
import { loadPosition } from "@/lib/server/accounting/settlement/positions";
import { agreedValuation } from "@/lib/server/accounting/valuation/agreed-valuation";
import type { DividendPlan } from "@/lib/server/generated/prisma/client";
import { findFund } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireFreeSubject } from "@/lib/server/platform/log/subjects";
import { plainReader, type Reader } from "@/lib/server/platform/reader";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { write } from "@/lib/server/platform/write";
import { unitFactsOf } from "./unit-facts";

export interface PlanOutcome {
  id: string;
  status: PlanStatus;
}

export const planContentOf = (row: DividendPlan): PlanContent => row.content as unknown as PlanContent;

/** Refuses a plan that cannot stand beside the fund's others, and runs the terms' checks. */
export async function vetPlan(
  reader: Reader,
  fundId: string,
  content: PlanContent,
): Promise<{ checks: CheckResult[]; replacesId: string | null }> {
  const { id, shareClass, currency, baseDate } = content;
  const fund = await rulesOfFund(reader, fundId);
  if (!fund.currencies.includes(currency)) throw refusal("NO_ACCOUNT", { currency }, "currency");
  const classes = fund.terms.valuation.shareClasses;
  if (shareClass === null ? classes.length > 0 : !classes.includes(shareClass))
    throw refusal("DIVIDEND_CLASS", { count: classes.length, classes: classes.join(", ") }, "shareClass");

  const where = { fundId, id: { not: id }, baseDate: { startsWith: baseDate.slice(0, 4) } };
  const others = await reader.tx.dividendPlan.findMany({
    where: { ...where, status: { in: ["proposed", "confirmed"] } },
  });
  const same = others.filter((row) => {
    const other = planContentOf(row);
    return other.baseDate === baseDate && other.shareClass === shareClass && other.currency === currency;
  });
  if (same.some(({ status }) => status === "proposed")) throw refusal("PLAN_ALREADY_PROPOSED", {}, "baseDate");
  const replacesId = same[0]?.id ?? null;
  if (replacesId && (await loadPosition(reader.tx, replacesId)).instructed > 0n)
    throw refusal("PLAN_ALREADY_INSTRUCTED", {}, "baseDate");
  const otherBaseDates = others.map((row) => row.baseDate);
  // Valuations are in yuan.
  const valued = currency === "CNY" ? await agreedValuation(reader.tx, fundId, baseDate) : null;
  const agreedUnitValue = valued?.find((line) => line.shareClass === shareClass)?.unitValue ?? null;
  const units = await unitFactsOf(reader.tx, fundId, content);
  return {
    checks: checkPlan(content, { ...fund, ...units, today: beijingDate(reader.now), otherBaseDates, agreedUnitValue }),
    replacesId,
  };
}

export interface PlanPreview {
  content: PlanContent;
  sums: PlanSums;
  checks: CheckResult[];
}

/** Checks a draft and gives the content to sign. Stores nothing. */
export async function previewPlan(actor: Actor, input: unknown): Promise<PlanPreview> {
  requireRole(actor, "maker");
  const reader = await plainReader(actor);
  const content = { ...parse(planDraftSchema, input), installation: reader.installationId };
  const { checks } = await vetPlan(reader, (await findFund(actor, content.fundCode)).id, content);
  return { content, sums: sumsOf(content), checks };
}

export async function proposePlan(caller: Caller, sent: unknown): Promise<PlanOutcome> {
  requireRole(caller.actor, "maker");
  const draft = parse(planDraftSchema, sent);
  const input = sent as PlanDraft;
  const { id: fundId, managerId, custodianId } = await findFund(caller.actor, draft.fundCode);
  return write(caller, [fundId], async (w) => {
    const content = { ...draft, installation: w.installationId };
    const { id, baseDate, payDate } = content;
    const signed = await requireSignature(w, caller, { action: "dividend.propose", content, input });
    await requireFreeSubject(w.tx, "dividend", id);
    const { checks, replacesId } = await vetPlan(w, fundId, content);
    blockOnFailure(checks);
    const proposal = {
      status: "proposed",
      proposedBy: w.actor.name,
      proposedAt: w.now,
      checks: checks.map((check) => ({ ...check })),
    };
    await w.tx.dividendPlan.create({
      data: { id, fundId, managerId, custodianId, content, baseDate, payDate, replacesId, ...proposal },
    });
    w.record({
      log: fundId,
      kind: "dividend.propose",
      audience: "both",
      subjectId: id,
      body: { content, signed, checks },
    });
    return { id, status: "proposed" };
  });
}
