import { z } from "zod";
import { type Holding, subjectKey, type Trade } from "@/lib/domain/agreements/limits/fund-day";
import { ASSET_CLASSES, type AssetClass, TRADE_ACTIONS } from "@/lib/domain/agreements/limits/vocabulary";
import { PARTIES, type Side } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import { decimalOfSum, summandOf } from "@/lib/domain/platform/money/stated-total";
import { withoutEndZeros } from "@/lib/domain/platform/money/units";

export const BOOK_KINDS = ["securities", "trades"] as const;
export type BookKind = (typeof BOOK_KINDS)[number];

const figuresSchema = z.object({ quantity: z.string().nullable(), value: z.string(), lines: z.int() });

export const differenceSchema = z.object({
  key: z.string().describe("The same from day to day"),
  code: z.string().describe("Empty for a class whose lines are compared in total"),
  name: z.string(),
  class: z.enum(ASSET_CLASSES),
  short: z.literal(true).optional(),
  action: z.enum(TRADE_ACTIONS).optional(),
  reference: z.string().optional(),
  manager: figuresSchema.nullable().describe("Null where that side has no such line"),
  custodian: figuresSchema.nullable(),
  quantityGap: z.string().describe("The manager's less the custodian's"),
  valueGap: z.string(),
});
export type Difference = z.output<typeof differenceSchema>;

/** These have codes that the market gives. Each firm numbers its accounts and deals in its own way. */
const SECURITIES: readonly AssetClass[] = ["stock", "dr", "warrant", "bond", "abs", "ncd", "fund", "future", "option"];

type Source = Holding & Partial<Pick<Trade, "action" | "reference">>;

interface Line {
  side: Side;
  source: Source;
  /** Empty for a line that is no security. */
  code: string;
  exchange: string | undefined;
  short: boolean;
}

function lineOf(side: Side, source: Source): Line {
  const short = source.facts?.side === "short";
  if (!SECURITIES.includes(source.class)) return { side, source, code: "", exchange: undefined, short };
  const [, bare = "", suffix] = /^(.*?)(?:\.([A-Z]{2,}))?$/.exec(subjectKey(source.code)) ?? [];
  const exchange = source.exchange ?? suffix;
  return { side, source, code: exchange === "HK" ? bare.padStart(5, "0") : bare, exchange, short };
}

/** One code may be two securities. The exchange tells them apart if every line gives it, and otherwise the class. */
function securitiesIn(lines: Line[]): [suffix: string, lines: Line[]][] {
  if (lines.every(({ exchange }) => exchange)) return [...groupBy(lines, ({ exchange }) => `.${exchange}`)];
  const hasSeveralClasses = (side: Side): boolean =>
    new Set(lines.filter((line) => line.side === side).map(({ source }) => source.class)).size > 1;
  return PARTIES.some(hasSeveralClasses) ? [...groupBy(lines, ({ source }) => `:${source.class}`)] : [["", lines]];
}

const quantityText = (sum: bigint): string => withoutEndZeros(decimalOfSum(sum));

function totalOf(all: Line[], side: Side): { quantity: bigint | null; value: bigint; lines: number } {
  const lines = all.filter((line) => line.side === side);
  let [quantity, value]: [bigint | null, bigint] = [0n, 0n];
  for (const { source, code } of lines) {
    value += summandOf(source.value);
    quantity = quantity === null || !code || source.quantity === null ? null : quantity + summandOf(source.quantity);
  }
  return { quantity, value, lines: lines.length };
}

function differenceIn(key: string, lines: Line[], reference?: string): Difference[] {
  const [manager, custodian] = [totalOf(lines, "manager"), totalOf(lines, "custodian")];
  const valueGap = manager.value - custodian.value;
  const isUncounted = manager.quantity === null && custodian.quantity === null;
  const quantityGap = isUncounted ? 0n : (manager.quantity ?? 0n) - (custodian.quantity ?? 0n);
  const [first] = lines;
  if (!first || (valueGap === 0n && quantityGap === 0n)) return [];
  const shown = ({ quantity, value, lines: count }: typeof manager): Difference["manager"] =>
    count === 0
      ? null
      : { quantity: quantity === null ? null : quantityText(quantity), value: decimalOfSum(value), lines: count };
  const exchanges = new Set(lines.flatMap(({ exchange }) => exchange ?? []));
  const { source, code, short } = first;
  return [
    {
      ...{ key, code: exchanges.size === 1 ? `${code}.${[...exchanges][0]}` : code },
      ...{ name: code && source.name, class: source.class },
      ...(short && { short }),
      ...(source.action && { action: source.action }),
      ...(reference && { reference }),
      ...{ manager: shown(manager), custodian: shown(custodian) },
      ...{ quantityGap: quantityText(quantityGap), valueGap: decimalOfSum(valueGap) },
    },
  ];
}

/** Totals that agree can hide two wrong trades, which shows where both sides number every trade alike. */
function differencesByReference(key: string, lines: Line[]): Difference[] {
  const trades = [...groupBy(lines, ({ source }) => subjectKey(source.reference ?? ""))];
  const areAlike = trades.every(([reference, its]) => reference && new Set(its.map(({ side }) => side)).size === 2);
  return areAlike ? trades.flatMap(([reference, its]) => differenceIn(`${key}#${reference}`, its, reference)) : [];
}

const sizeOf = ({ valueGap }: Difference): bigint => summandOf(valueGap.replace("-", ""));

/**
 * Where two sides' holdings, or their trades, disagree, the largest first. A security's lines are added up, and so are
 * its trades in one direction, since one side may book an order and the other its fills.
 */
export function compareBooks(books: Record<Side, readonly Source[]>): Difference[] {
  const lines = PARTIES.flatMap((side) => books[side].map((source) => lineOf(side, source)));
  const groups = groupBy(lines, ({ source, code, short }) =>
    [source.action, short && "short", code || source.class].filter(Boolean).join(":"),
  );
  const differences = [...groups].flatMap(([stem, sharingCode]) =>
    securitiesIn(sharingCode).flatMap(([suffix, its]) => {
      const inTotal = differenceIn(stem + suffix, its);
      return inTotal.length > 0 ? inTotal : differencesByReference(stem + suffix, its);
    }),
  );
  return differences.sort((a, b) => Number(sizeOf(b) - sizeOf(a)) || (a.key < b.key ? -1 : 1));
}
