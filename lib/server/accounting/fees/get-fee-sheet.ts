import { feeSheetOf } from "@/lib/domain/accounting/fees/fee-sheet";
import type { FeeSheetView } from "@/lib/domain/accounting/fees/view";
import { lastDayOf } from "@/lib/domain/instructions/debts/fee-months";
import type { Actor } from "@/lib/domain/platform/actor";
import { yuan } from "@/lib/domain/platform/money/money";
import { notFound } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
import { plainReader } from "@/lib/server/platform/reader";
import { type FeeAddress, findFee } from "./fee-access";
import { loadBases, loadFeeFund } from "./fee-funds";
import { feeViewOf } from "./fee-view";

/** A fee's month with every day's inputs and arithmetic. The present month runs to today. */
export async function getFeeSheet(actor: Actor, address: FeeAddress): Promise<FeeSheetView> {
  const fee = await findFee(actor, address);
  const { type, month } = fee;
  const reader = await plainReader(actor);
  const fund = await loadFeeFund(reader, fee.fundId);
  const [loaded] = await loadBases(reader, [{ fund, from: month }], month);
  const today = beijingDate(reader.now);
  const sheet = loaded && feeSheetOf(loaded.basis, type, month, today < lastDayOf(month) ? today : lastDayOf(month));
  const view = feeViewOf(reader, actor, fund, fee);
  if (!sheet || (sheet.lines.length === 0 && !view.figures)) throw notFound();
  return {
    ...view,
    clause: fund.terms.clauses.fees,
    missing: view.figures?.agreed ? [] : sheet.missing,
    total: yuan(sheet.total),
    lines: sheet.lines.map(({ sum, ...line }) => ({
      ...line,
      netAssets: sum && yuan(sum.netAssets),
      excluded: sum && yuan(sum.excluded),
      pocketed: sum?.pocketed ? yuan(sum.pocketed) : undefined,
      base: sum && yuan(sum.base),
      fee: sum && yuan(sum.fee),
    })),
  };
}
