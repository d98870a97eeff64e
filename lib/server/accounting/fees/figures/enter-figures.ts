import { z } from "zod";
import { figureRowSchema, figureStatusOf, figuresViewOf, withFigure } from "@/lib/domain/accounting/fees/month-figures";
import { parse } from "@/lib/domain/platform/parse";
import { invalid } from "@/lib/domain/platform/refusal";
import { optionalText } from "@/lib/domain/platform/text";
import { closeMonths } from "@/lib/server/accounting/fees/close-months";
import { VALUERS } from "@/lib/server/accounting/valuation/enter-valuations";
import { requireNoProblems } from "@/lib/server/accounting/valuation/vet-valuations";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { vetFigures } from "./vet-figures";

export const MAX_FIGURES = 2000;

export const figureEntrySchema = z.object({
  items: z.array(figureRowSchema).min(1).max(MAX_FIGURES),
  reason: optionalText(500).optional().describe("Needed to change a figure that has been compared"),
});

export const figureOutcomeSchema = z.object({
  agreed: z.int(),
  differs: z.int(),
  awaiting: z.int(),
  unchanged: z.int(),
});
export type FigureOutcome = z.infer<typeof figureOutcomeSchema>;

const SAVE = `
  INSERT INTO "FeeFigure" SELECT * FROM jsonb_populate_recordset(NULL::"FeeFigure", $rows)
  ON CONFLICT ("fundId", "type", "month") DO UPDATE SET "manager" = EXCLUDED."manager", "custodian" = EXCLUDED."custodian",
    "agreed" = EXCLUDED."agreed"`;

/** Begins a fund's fees if they have not begun, and has them worked out afresh from the month. */
const OPEN_MONTHS = `
  INSERT INTO "FeeBook" ("fundId", "nextMonth", "termsId", "calendarVersion")
  SELECT r."fundId", min(r."month"), r."termsId", -1 FROM jsonb_to_recordset($rows) r("fundId" uuid, "month" text, "termsId" uuid)
  GROUP BY r."fundId", r."termsId"
  ON CONFLICT ("fundId") DO UPDATE SET "nextMonth" = least("FeeBook"."nextMonth", EXCLUDED."nextMonth")`;

/** One side's months for any number of funds, all or none. Giving the same figure again changes nothing. */
export async function enterFigures(caller: Caller, sent: z.input<typeof figureEntrySchema>): Promise<FigureOutcome> {
  const { actor } = caller;
  requireRole(actor, ...VALUERS);
  const side = requireSide(actor);
  const { items, reason } = parse(figureEntrySchema, sent);
  const codes = new Set(items.map(({ fundCode }) => fundCode));
  const fundIds = (await listOpenFunds(actor)).flatMap(({ id, code }) => (codes.has(code) ? id : []));

  return write(caller, fundIds, async (w) => {
    const { figures, problems } = await vetFigures(w, actor, items);
    requireNoProblems(problems);
    const changed = figures.filter(({ before, figure }) => before[side] !== figure);
    const outcome = { agreed: 0, differs: 0, awaiting: 0, unchanged: items.length - changed.length };
    for (const { fundId, fundCode, termsId, type, month, accrued, figure, before } of changed) {
      const corrects = figureStatusOf(before) !== "awaiting";
      if (corrects && !reason)
        throw invalid({ field: "reason", code: "FEE_FIGURE_NEEDS_REASON", params: { fundCode, month } });
      const after = withFigure(before, side, figure);
      w.stage(SAVE, { ...after, fundId, type, month });
      w.stage(OPEN_MONTHS, { fundId, month, termsId });

      // One side's figure is for its own eyes. Only the comparison shows it to the other.
      const entry = { log: fundId, subjectId: `fee-figure:${type}:${month}` };
      w.record({ ...entry, kind: "fee.state", audience: side, body: { type, month, side, accrued } });
      const { status, manager, custodian, agreed } = figuresViewOf(after, []);
      outcome[status] += 1;
      if (status === "awaiting" && !corrects) continue;
      const body = { type, month, status, manager, custodian, agreed, ...(corrects && { reason }) };
      w.record({ ...entry, kind: "fee.compare", audience: "both", body });
    }
    await closeMonths(w, [...new Set(changed.map(({ fundId }) => fundId))]);
    return outcome;
  });
}
