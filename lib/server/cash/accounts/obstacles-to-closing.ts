import { formatAmount } from "@/lib/domain/platform/money/money";
import { conflict, type Refusal } from "@/lib/domain/platform/refusal";
import type { Ending } from "@/lib/server/agreements/fund-life/obstacles";
import type { Tx } from "@/lib/server/platform/database/client";

/** Balances and awaited money pass to a new party, but a liquidation must leave none. */
export async function unfinishedCash(tx: Tx, fundId: string, ending: Ending): Promise<Refusal[]> {
  const count = await tx.statementLine.count({ where: { fundId, status: "open" } });
  const lines = count > 0 ? [conflict("CLOSING_AWAITS_LINES", { count })] : [];
  if (ending === "party-change") return lines;
  const accounts = await tx.account.findMany({ where: { fundId, balance: { not: 0 } }, orderBy: { number: "asc" } });
  const expected = await tx.expectedItem.findFirst({ where: { fundId, status: "open" }, orderBy: { dueAt: "asc" } });
  return [
    ...accounts.map(({ number, currency, balance }) =>
      conflict("CLOSING_AWAITS_BALANCE", { number, currency, amount: formatAmount(balance, currency) }),
    ),
    ...(expected ? [conflict("CLOSING_AWAITS_EXPECTED", { memo: expected.memo })] : []),
    ...lines,
  ];
}
