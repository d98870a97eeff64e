import { groupBy } from "@/lib/domain/platform/group-by";
import { type Flow, FLOWS } from "@/lib/domain/platform/instruction-types";
import { CURRENCIES, type Currency } from "@/lib/domain/platform/money/currency";
import { fromDecimal, toDecimal } from "@/lib/domain/platform/money/money";

export interface CurrencyTotal {
  currency: Currency;
  count: number;
  amount: string;
}

/** Money out, money in and money between a fund's own accounts mean nothing added together. */
export interface FlowTotal extends CurrencyTotal {
  flow: Flow;
}

/** A row counts as one. */
type Part = Omit<FlowTotal, "count"> & { count?: number };

/** CNY comes first. */
export function totalsByCurrency(parts: readonly Part[]): CurrencyTotal[] {
  const groups = groupBy(parts, ({ currency }) => currency);
  return CURRENCIES.flatMap((currency) => {
    const some = groups.get(currency) ?? [];
    const minor = some.reduce((sum, { amount }) => sum + fromDecimal(amount, currency), 0n);
    const count = some.reduce((sum, part) => sum + (part.count ?? 1), 0);
    return count > 0 ? { currency, count, amount: toDecimal(minor, currency) } : [];
  });
}

export const totalsByFlow = (parts: readonly Part[]): FlowTotal[] =>
  FLOWS.flatMap((flow) =>
    totalsByCurrency(parts.filter((part) => part.flow === flow)).map((total) => ({ flow, ...total })),
  );
