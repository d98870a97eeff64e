import { randomUUID } from "node:crypto";
import { z } from "zod";
import { parse } from "@/lib/domain/platform/parse";
import { conflict, refusal } from "@/lib/domain/platform/refusal";
import { text } from "@/lib/domain/platform/text";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { typedFiguresSchema } from "./day-effects";
import { draftDue } from "./draft-payment";
import { MAX_REGISTRAR_ROWS, planAll, postingsOf } from "./plan-import";
import { postLines } from "./post-lines";

export const figuresImportSchema = typedFiguresSchema.extend({
  filename: text(200).optional(),
  revise: z.boolean().optional().describe("Must be true if any row differs from figures already held"),
  replacing: z
    .array(z.int().min(0))
    .max(MAX_REGISTRAR_ROWS)
    .optional()
    .describe("For each row, the revision that was read, or 0 for none. A later one is then not overwritten"),
});

export const importOutcomeSchema = z.object({ added: z.int(), revised: z.int(), unchanged: z.int(), late: z.int() });
export type ImportOutcome = z.infer<typeof importOutcomeSchema>;

/** Stores the registrar's figures, all or none. Rows that say what is already held change nothing. */
export async function importFigures(caller: Caller, input: unknown): Promise<ImportOutcome> {
  requireRole(caller.actor, "maker");
  const { rows, filename, revise, replacing } = parse(figuresImportSchema, input);
  const codes = new Set(rows.map(({ fundCode }) => fundCode));
  const fundIds = (await listOpenFunds(caller.actor)).filter(({ code }) => codes.has(code)).map(({ id }) => id);

  const outcome = await write(caller, fundIds, async (w) => {
    const planned = await planAll(w, w.actor, rows);
    const overtaken = planned.find(
      ({ change, revision }, index) => change !== "unchanged" && (replacing?.[index] ?? revision - 1) !== revision - 1,
    );
    if (overtaken) throw conflict("FIGURES_REVISED_SINCE", { fundCode: overtaken.fundCode, date: overtaken.tradeDate });
    const revised = planned.filter(({ change }) => change === "revised");
    if (revised[0] && !revise) {
      const { fundCode, tradeDate: date } = revised[0];
      throw refusal("REVISION_UNCONFIRMED", { fundCode, date }, "revise");
    }
    if (planned.every(({ change }) => change === "unchanged")) w.mayLogNothing();
    const fresh = planned.filter(({ change }) => change !== "unchanged").map((row) => ({ ...row, id: randomUUID() }));
    const data = fresh.map(({ id, fund, currency, tradeDate, revision, amounts, settleDates, dueAt }) => {
      const figures = { currency, tradeDate, revision, amounts, settleDates, filename };
      const body = { ...figures, late: w.now > dueAt };
      w.record({ log: fund.id, kind: "settlement.figures", audience: "both", subjectId: id, body });
      return { ...figures, id, fundId: fund.id, dueAt, receivedAt: w.now, importedBy: w.actor.name };
    });
    await w.tx.registrarFigures.createMany({ data });
    await postLines(
      w,
      fresh.flatMap((row) => postingsOf(row, row.id)),
    );
    return {
      added: fresh.length - revised.length,
      revised: revised.length,
      unchanged: planned.length - fresh.length,
      late: fresh.filter(({ dueAt }) => w.now > dueAt).length,
    };
  });
  await draftDue(fundIds);
  return outcome;
}
