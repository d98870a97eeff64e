import { z } from "zod";
import { areEqual, differencesOf, withFigures } from "@/lib/domain/accounting/valuation/compare";
import { valuedFrom } from "@/lib/domain/accounting/valuation/days";
import { valuationRowSchema } from "@/lib/domain/accounting/valuation/figures";
import { monthOf } from "@/lib/domain/instructions/debts/fee-months";
import type { AccessRole, Side } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { invalid } from "@/lib/domain/platform/refusal";
import { optionalText } from "@/lib/domain/platform/text";
import { addDays, beijingDate } from "@/lib/domain/platform/time";
import { pace } from "@/lib/formats/pace";
import { closeMonths } from "@/lib/server/accounting/fees/close-months";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { type Write, write } from "@/lib/server/platform/write";
import { saveValuation, valuationSubject, withValuations } from "./stored-valuations";
import { requireNoProblems, type VettedDay, vetValuations } from "./vet-valuations";

export const VALUERS: readonly AccessRole[] = ["maker", "clerk"];
export const MAX_VALUATION_ROWS = 5000;

export const valuationEntrySchema = z.object({
  items: z.array(valuationRowSchema).min(1).max(MAX_VALUATION_ROWS),
  reason: optionalText(500).optional().describe("Needed to change figures that have been compared"),
});

export const entryOutcomeSchema = z.object({
  confirmed: z.int(),
  differs: z.int(),
  awaiting: z.int(),
  unchanged: z.int(),
});
export type EntryOutcome = z.infer<typeof entryOutcomeSchema>;

const OPEN_BOOKS = `
  INSERT INTO "FeeBook" SELECT r."fundId", r."firstValued", r."valuedFrom", r."nextMonth", r."termsId", -1
  FROM jsonb_populate_recordset(NULL::"FeeBook", $rows) r
  ON CONFLICT ("fundId") DO UPDATE SET "firstValued" = EXCLUDED."firstValued", "valuedFrom" = EXCLUDED."valuedFrom",
    "nextMonth" = least("FeeBook"."nextMonth", EXCLUDED."nextMonth")
  WHERE "FeeBook"."firstValued" IS NULL OR EXCLUDED."firstValued" < "FeeBook"."firstValued"`;

/** A fund's fees begin with its earliest valuation. */
async function openBooks(w: Write, days: VettedDay[]): Promise<void> {
  const calendar = await calendarOf(w);
  const earliest = new Map(days.toSorted((a, b) => b.date.localeCompare(a.date)).map((day) => [day.fundId, day]));
  for (const { fundId, date, terms, termsId, opened } of earliest.values()) {
    const from = valuedFrom(calendar, terms.timing.calendar, date, opened);
    w.stage(OPEN_BOOKS, { fundId, termsId, firstValued: date, valuedFrom: from, nextMonth: monthOf(addDays(from, 1)) });
  }
  await w.flush();
}

/** Within a write that holds the days' funds. */
export async function storeValuations(w: Write, side: Side, days: VettedDay[], reason?: string): Promise<EntryOutcome> {
  await openBooks(w, days);

  const outcome: EntryOutcome = { confirmed: 0, differs: 0, awaiting: 0, unchanged: 0 };
  const ended = new Set<string>();
  const turn = pace();
  for (const day of await withValuations(w.tx, days)) {
    await turn();
    const { fundId, fundCode, date, figures, terms, valuation: before } = day;
    if (areEqual(before[side], figures)) {
      outcome.unchanged += 1;
      continue;
    }
    const corrects = before.manager !== null && before.custodian !== null;
    if (corrects && !reason)
      throw invalid({ field: "reason", code: "VALUATION_NEEDS_REASON", params: { fundCode, date } });
    const after = withFigures(before, side, figures);
    saveValuation(w, day, after);
    if (monthOf(date) < monthOf(beijingDate(w.now))) ended.add(fundId);

    // One side's figures are for its own eyes. Only the comparison shows them to the other.
    const entry = { log: fundId, subjectId: valuationSubject(date) };
    w.record({ ...entry, kind: "valuation.enter", audience: side, body: { date, side, figures } });
    const { status, manager, custodian } = after;
    outcome[status === "confirmed" || status === "differs" ? status : "awaiting"] += 1;
    if (!manager || !custodian) continue;
    const differences = differencesOf(manager, custodian, terms.valuation);
    const body = { date, status, manager, custodian, differences, ...(corrects && { reason }) };
    w.record({ ...entry, kind: "valuation.compare", audience: "both", body });
  }
  await closeMonths(w, [...ended]);
  return outcome;
}

/** One side's figures for any number of funds and days, all or none. Entering the same figures again changes nothing. */
export async function enterValuations(
  caller: Caller,
  sent: z.input<typeof valuationEntrySchema>,
): Promise<EntryOutcome> {
  const { actor } = caller;
  requireRole(actor, ...VALUERS);
  const side = requireSide(actor);
  const { items, reason } = parse(valuationEntrySchema, sent);
  const codes = new Set(items.map(({ fundCode }) => fundCode));
  const fundIds = (await listOpenFunds(actor)).filter(({ code }) => codes.has(code)).map(({ id }) => id);

  return write(caller, fundIds, async (w) => {
    const { days, problems } = await vetValuations(w, actor, items);
    requireNoProblems(problems);
    // Every day may turn out to be unchanged.
    w.mayLogNothing();
    return storeValuations(w, side, days, reason);
  });
}
