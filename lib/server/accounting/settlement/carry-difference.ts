import { z } from "zod";
import { nextSettlementDay } from "@/lib/domain/accounting/settlement/figures";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { parse } from "@/lib/domain/platform/parse";
import { conflict } from "@/lib/domain/platform/refusal";
import { text } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { findSettlement } from "./access";
import { draftDue } from "./draft-payment";
import { rulesOfFund } from "./fund-rules";
import { loadPosition } from "./positions";
import { openDays, postLines } from "./post-lines";

export const carrySchema = z.object({
  difference: text(64).describe("As last read, so that a later revision is not carried unseen"),
  reason: text(500),
});

/** Leaves a day as it was paid or received, and nets the difference into the next settlement day. */
export async function carryDifference(
  caller: Caller,
  id: string,
  input: z.input<typeof carrySchema>,
): Promise<{ id: string; date: string }> {
  const { fundId } = await findSettlement(caller.actor, id);
  requireRole(caller.actor, "maker");
  const outcome = await write(caller, [fundId], async (w) => {
    const { type, currency, date: from, difference, mayCarry } = await loadPosition(w.tx, id);
    if (type !== "REDEMPTION" || !mayCarry) throw conflict("NOTHING_TO_CARRY");
    const { reason, difference: seen } = parse(carrySchema, input);
    if (seen !== toDecimal(difference, currency)) throw conflict("DIFFERENCE_CHANGED");
    const fund = await rulesOfFund(w, fundId);
    const today = beijingDate(w.now);
    const date = nextSettlementDay(fund, from > today ? from : today);
    await openDays(w, [{ fund, currency, date }]);
    const to = await w.tx.settlement.findFirstOrThrow({ where: { fundId, type, currency, date } });
    const body = { from, to: date, currency, amount: seen, reason };
    w.record({ log: fundId, kind: "settlement.carry", audience: "both", subjectId: id, body });
    await postLines(w, [
      { fund, currency, date: from, lines: [{ figure: "carried", amount: -difference, sourceId: to.id, reason }] },
      { fund, currency, date, lines: [{ figure: "carried", amount: difference, sourceId: id, reason }] },
    ]);
    return { id: to.id, date };
  });
  await draftDue([fundId]);
  return outcome;
}
