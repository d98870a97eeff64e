import { beijingDate } from "@/lib/domain/calendar/time";
import { lastDayOf } from "@/lib/domain/fees/months";
import { statementOf } from "@/lib/domain/fees/statement";
import type { FeeStatement } from "@/lib/domain/fees/view";
import type { Actor } from "@/lib/domain/people/actor";
import { notFound } from "@/lib/domain/refusal";
import { yuan } from "@/lib/domain/valuation/figures";
import { plainReader } from "@/lib/server/instructions/book";
import { type FeeAddress, findFee } from "./fee-access";
import { loadBases, loadFeeFund } from "./fee-funds";
import { feeViewOf } from "./fee-view";

/** A fee's month with every day's inputs and arithmetic. The present month runs to today. */
export async function getFeeStatement(actor: Actor, address: FeeAddress): Promise<FeeStatement> {
  const fee = await findFee(actor, address);
  const { type, month } = fee;
  const reader = await plainReader(actor);
  const fund = await loadFeeFund(reader, fee.fundId);
  const [loaded] = await loadBases(reader, [{ fund, from: month }], month);
  const today = beijingDate(reader.now);
  const statement =
    loaded && statementOf(loaded.basis, type, month, today < lastDayOf(month) ? today : lastDayOf(month));
  if (!statement?.lines.length) throw notFound();
  return {
    ...feeViewOf(reader, actor, fund, fee),
    clause: fund.terms.clauses.fees,
    missing: statement.missing,
    total: yuan(statement.total),
    lines: statement.lines.map(({ sum, ...line }) => ({
      ...line,
      netAssets: sum && yuan(sum.netAssets),
      excluded: sum && yuan(sum.excluded),
      base: sum && yuan(sum.base),
      fee: sum && yuan(sum.fee),
    })),
  };
}
