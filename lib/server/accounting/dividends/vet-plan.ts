import { anyHoldsOn } from "@/lib/domain/accounting/exceptions/spell";
import {
  checkPlan,
  DIVIDEND,
  type PlanContent,
  planDraftSchema,
  type PlanSums,
  sumsOf,
} from "@/lib/domain/accounting/settlement/dividend";
import type { Actor } from "@/lib/domain/platform/actor";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import { parse } from "@/lib/domain/platform/parse";
import { refusal } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
import { sidePocketsOf } from "@/lib/server/accounting/exceptions/side-pockets";
import { rulesOfFund } from "@/lib/server/accounting/settlement/fund-rules";
import { loadPosition } from "@/lib/server/accounting/settlement/positions";
import { agreedValuation } from "@/lib/server/accounting/valuation/agreed-valuation";
import { findFund } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import { plainReader, type Reader } from "@/lib/server/platform/reader";
import { unitFactsOf } from "./unit-facts";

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
    const other = row.content;
    return other.baseDate === baseDate && other.shareClass === shareClass && other.currency === currency;
  });
  if (same.some(({ status }) => status === "proposed")) throw refusal("PLAN_ALREADY_PROPOSED", {}, "baseDate");
  const replacesId = same[0]?.id ?? null;
  if (replacesId && (await loadPosition(reader.tx, replacesId)).instructed > 0n)
    throw refusal("PLAN_ALREADY_INSTRUCTED", {}, "baseDate");
  const otherBaseDates = others.map((row) => row.baseDate);
  // Valuations are in yuan.
  const valued = currency === "CNY" ? await agreedValuation(reader.tx, fundId, baseDate, content.payDate) : null;
  const agreedUnitValue = valued?.find((line) => line.shareClass === shareClass)?.unitValue ?? null;
  const units = await unitFactsOf(reader.tx, fundId, content);
  const hasSidePocket = anyHoldsOn((await sidePocketsOf(reader.tx, [fundId])).get(fundId), content.payDate);
  const facts = { today: beijingDate(reader.now), otherBaseDates, agreedUnitValue, hasSidePocket };
  return {
    checks: checkPlan(content, { ...fund, ...units, ...facts }),
    replacesId,
  };
}

/** Checks a draft and gives the content to sign. A failed check is shown here, not refused. Stores nothing. */
export async function previewPlan(
  actor: Actor,
  input: unknown,
): Promise<{ content: PlanContent; sums: PlanSums; checks: CheckResult[] }> {
  requireRole(actor, ...DIVIDEND.proposers);
  const reader = await plainReader(actor);
  const content = { ...parse(planDraftSchema, input), installation: reader.installationId };
  const { checks } = await vetPlan(reader, (await findFund(actor, content.fundCode)).id, content);
  return { content, sums: sumsOf(content), checks };
}

export type PlanPreview = Awaited<ReturnType<typeof previewPlan>>;
