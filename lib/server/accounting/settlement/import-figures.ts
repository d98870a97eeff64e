import { randomUUID } from "node:crypto";
import { z } from "zod";
import { registrarRowSchema } from "@/lib/domain/accounting/settlement/figures";
import { parse } from "@/lib/domain/platform/parse";
import { invalid, refusal } from "@/lib/domain/platform/refusal";
import { text } from "@/lib/domain/platform/text";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { draftDue } from "./draft-payment";
import { MAX_REGISTRAR_ROWS, planImport, postingsOf } from "./plan-import";
import { postLines } from "./post-lines";

export const figuresImportSchema = z.object({
  rows: z.array(registrarRowSchema).min(1).max(MAX_REGISTRAR_ROWS),
  filename: text(200).optional(),
  revise: z.boolean().optional().describe("Must be true if any row differs from figures already held"),
});

export const importOutcomeSchema = z.object({ added: z.int(), revised: z.int(), unchanged: z.int(), late: z.int() });
export type ImportOutcome = z.infer<typeof importOutcomeSchema>;

/** Stores the registrar's figures, all or none. Rows that say what is already held change nothing. */
export async function importFigures(caller: Caller, input: unknown): Promise<ImportOutcome> {
  requireRole(caller.actor, "maker");
  const { rows, filename, revise } = parse(figuresImportSchema, input);
  const codes = new Set(rows.map(({ fundCode }) => fundCode));
  const fundIds = (await listOpenFunds(caller.actor)).filter(({ code }) => codes.has(code)).map(({ id }) => id);

  const outcome = await write(caller, fundIds, async (w) => {
    const { planned, problems } = await planImport(w, w.actor, rows);
    if (problems.length > 0)
      throw invalid(
        ...problems.map(({ index, field, ...problem }) => ({ ...problem, field: `rows.${index}.${field}` })),
      );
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
