import { randomUUID } from "node:crypto";
import type { PlanContent, PlanDraft } from "@/lib/domain/accounting/settlement/dividend";
import type { TypedRegistrarRow } from "@/lib/domain/accounting/settlement/figures";
import { dividendProposals } from "@/lib/server/accounting/dividends/dividend-proposals";
import { previewPlan } from "@/lib/server/accounting/dividends/vet-plan";
import { importFigures, type ImportOutcome } from "@/lib/server/accounting/settlement/import-figures";
import { propose } from "@/lib/server/platform/proposals/propose";
import type { Stage } from "./stage";

export async function importSample(
  { caller }: Stage,
  rows: TypedRegistrarRow[],
  filename?: string,
): Promise<ImportOutcome> {
  return importFigures(await caller("maker"), { rows, filename });
}

export type SamplePlan = Pick<PlanDraft, "fundCode" | "baseDate" | "payDate"> & Partial<PlanDraft>;

/** Pays 6,000,000.00, a quarter of the profit, of which 4,750,000.00 in cash. */
export const samplePlan = (sample: SamplePlan): PlanDraft => ({
  id: randomUUID(),
  unitValue: "1.186",
  perTenUnits: "0.25",
  units: "240000000.00",
  distributable: "24000000.00",
  reinvested: "1250000.00",
  ...sample,
});

export async function proposeDividend({ caller, signed }: Stage, sample: SamplePlan): Promise<PlanContent> {
  const [maker, draft] = [await caller("maker"), samplePlan(sample)];
  const { content } = await previewPlan(maker.actor, draft);
  await propose(dividendProposals, maker, await signed("maker", "dividend.propose", content, draft));
  return content;
}
