import { type Holding, subjectKey } from "@/lib/domain/agreements/limits/fund-day";
import { spellingsOf } from "@/lib/domain/agreements/limits/spellings";
import { FROM_MANAGER, type MatterDefinition } from "@/lib/domain/agreements/matters/matter";
import { divideHalfUp, fen } from "@/lib/domain/platform/money/money";
import { SUM_DECIMALS, summandOf } from "@/lib/domain/platform/money/stated-total";

export const FAIR_PRICE = {
  ...{ name: "fair-price", family: "valuation", by: FROM_MANAGER, inManyFunds: true },
  fields: {
    code: { kind: "text" },
    name: { kind: "text" },
    price: { kind: "decimal" },
    from: { kind: "date" },
    method: { kind: "text" },
    reason: { kind: "note" },
    files: { kind: "files", optional: true },
  },
} as const satisfies MatterDefinition;

export const FAIR_PRICE_END = {
  ...{ name: "fair-price-end", family: "valuation", by: FROM_MANAGER, follows: [FAIR_PRICE.name] },
  fields: { date: { kind: "date" }, note: { kind: "note", optional: true } },
} as const satisfies MatterDefinition;

/** `code` is as a person gave it, with or without its exchange. */
export const isCoded = (line: Holding, code: string): boolean => spellingsOf(line).includes(subjectKey(code));

/** What a table holds of a security, and what that comes to at `price`. Null if it holds none. */
export function heldAtPrice(
  holdings: readonly Holding[],
  { code, price }: { code: string; price: string },
): { value: bigint; atPrice: bigint | null } | null {
  const lines = holdings.filter((line) => isCoded(line, code));
  if (lines.length === 0) return null;
  const scale = 10n ** BigInt(2 * SUM_DECIMALS - 2);
  let [value, atPrice]: [bigint, bigint | null] = [0n, 0n];
  for (const line of lines) {
    value += fen(line.value);
    if (line.quantity === null) atPrice = null;
    else if (atPrice !== null) atPrice += divideHalfUp(summandOf(line.quantity) * summandOf(price), scale);
  }
  return { value, atPrice };
}
