import type { Figures } from "@/lib/domain/accounting/valuation/figures";
import type { Holding } from "@/lib/domain/agreements/limits/fund-day";
import { FROM_MANAGER, type MatterDefinition } from "@/lib/domain/agreements/matters/matter";
import { divideHalfUp, fen, yuan } from "@/lib/domain/platform/money/money";
import { isCoded } from "./fair-price";
import { holdsOn, type Spell } from "./spell";

const ASSETS = {
  kind: "rows",
  fields: { code: { kind: "text" }, name: { kind: "text" }, value: { kind: "amount" } },
} as const;
const SHARED = { family: "valuation", by: FROM_MANAGER } as const;

export const SIDE_POCKET = {
  ...{ ...SHARED, name: "side-pocket" },
  fields: {
    from: { kind: "date" },
    books: { kind: "choice", options: ["together", "apart"] },
    assets: ASSETS,
    reason: { kind: "note" },
    opinion: { kind: "file" },
  },
  found: { total: { kind: "amount" } },
} as const satisfies MatterDefinition;

/** What is left in it after a sale, or its new values. */
export const POCKET_CHANGE = {
  ...{ ...SHARED, name: "side-pocket-change", follows: [SIDE_POCKET.name] },
  fields: { from: { kind: "date" }, assets: ASSETS, reason: { kind: "note" } },
  found: SIDE_POCKET.found,
} as const satisfies MatterDefinition;

export const POCKET_END = {
  ...{ ...SHARED, name: "side-pocket-end", follows: [SIDE_POCKET.name] },
  fields: { date: { kind: "date" }, reason: { kind: "note" }, files: { kind: "files", optional: true } },
} as const satisfies MatterDefinition;

export interface SidePocket extends Spell {
  id: string;
  /** The net assets that the two sides enter still hold it. Otherwise it has books of its own. */
  inBooks: boolean;
  /** What it held from each day on, oldest first. */
  contents: { from: string; assets: { code: string; value: string }[] }[];
}

export const valueOfAssets = (assets: readonly { value: string }[]): bigint =>
  assets.reduce((sum, { value }) => sum + fen(value), 0n);

/** For a day before it began, what it began with. */
const assetsOn = ({ contents }: SidePocket, date: string): SidePocket["contents"][number]["assets"] =>
  (contents.findLast(({ from }) => from <= date) ?? contents[0])?.assets ?? [];

export const pocketedCodes = (pockets: readonly SidePocket[] = [], date: string): string[] =>
  pockets.flatMap((pocket) => (holdsOn(pocket, date) ? assetsOn(pocket, date).map(({ code }) => code) : []));

/**
 * How much of the net assets entered for `valuedOn` lies in side pockets on `date`. Figures from before a pocket began
 * hold its assets even if it has books of its own.
 */
export const pocketedIn = (pockets: readonly SidePocket[] = [], valuedOn: string, date = valuedOn): bigint =>
  pockets
    .filter((pocket) => holdsOn(pocket, date) && (pocket.inBooks || valuedOn < pocket.from))
    .reduce((sum, pocket) => sum + valueOfAssets(assetsOn(pocket, valuedOn)), 0n);

/** Each class bears the pocket in proportion to its net assets, and the parts add up to the fen. */
export function mainPocketOf(figures: Figures, pocketed: bigint): Figures {
  let rest = figures.reduce((sum, { netAssets }) => sum + fen(netAssets), 0n);
  let left = pocketed < rest ? pocketed : rest;
  return figures.map((line) => {
    const own = fen(line.netAssets);
    const part = left === 0n ? 0n : divideHalfUp(left * own, rest);
    [left, rest] = [left - part, rest - own];
    return { ...line, netAssets: yuan(own - part) };
  });
}

export const outsidePockets = <Line extends Holding>(lines: readonly Line[], codes: readonly string[]): Line[] =>
  lines.filter((line) => !codes.some((code) => isCoded(line, code)));

interface Table {
  netAssets: string;
  totalAssets: string;
  holdings: readonly Holding[];
}

/** A table without its pocketed lines. Their values, as the table itself has them, come off both totals. */
export function mainPocketTable<Whole extends Table>(table: Whole, codes: readonly string[] = []): Whole {
  if (codes.length === 0) return table;
  const holdings = outsidePockets(table.holdings, codes);
  const gone = valueOfAssets(table.holdings) - valueOfAssets(holdings);
  const less = (total: string): string => yuan(fen(total) > gone ? fen(total) - gone : 0n);
  return { ...table, holdings, netAssets: less(table.netAssets), totalAssets: less(table.totalAssets) };
}
