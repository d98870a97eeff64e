import { z } from "zod";
import { figureText } from "@/lib/domain/accounting/valuation/figures";
import type { Side } from "@/lib/domain/platform/actor";
import { decimalOfSum, summandOf } from "@/lib/domain/platform/money/stated-total";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { refusal } from "@/lib/domain/platform/refusal";
import { blankable, dateText, text, uuidText } from "@/lib/domain/platform/text";
import { addDays } from "@/lib/domain/platform/time";
import { BOOK_KINDS, type BookKind, type Difference, differenceSchema } from "./compare-books";

export const GROUNDS = ["timing", "price", "rounding", "classification", "other", "manager-prevails"] as const;
export type Ground = (typeof GROUNDS)[number];

export const EXPLANATION_STATUSES = ["proposed", "accepted", "declined", "withdrawn"] as const;
export type ExplanationStatus = (typeof EXPLANATION_STATUSES)[number];

export const USUAL_STANDING_DAYS = 30;
const MOST_STANDING_DAYS = 366;

const gapSchema = differenceSchema.pick({ key: true, quantityGap: true, valueGap: true });
export type Gap = z.output<typeof gapSchema>;

export const explanationDraftSchema = z.object({
  kind: z.enum(BOOK_KINDS),
  differences: z.array(gapSchema).min(1).max(MAX_BATCH_ITEMS).describe("As they were read, lest one has changed since"),
  ground: z.enum(GROUNDS),
  text: text(500),
  until: blankable(dateText).describe(
    `For securities: the last day that it covers. ${USUAL_STANDING_DAYS} days on unless given`,
  ),
  valueUpTo: blankable(figureText).describe("For a difference in value alone: how large it may grow and stay covered"),
});
export type ExplanationDraft = z.output<typeof explanationDraftSchema>;

export const answerSchema = z.object({
  ids: z.array(uuidText).min(1).max(MAX_BATCH_ITEMS),
  answer: z.enum(["accept", "decline", "withdraw"]).describe("Only the side that explained withdraws"),
  reason: blankable(text(500)).describe("Needed to decline"),
});
export type Answer = z.output<typeof answerSchema>;

export interface Explanation {
  id: string;
  kind: BookKind;
  date: string;
  until: string;
  side: Side;
  status: ExplanationStatus;
  gaps: Gap[];
  valueUpTo: string | null;
}

/** A trade belongs to its day. A holding stands, but not for ever: the same gap next year has another cause. */
export function lastDayCovered(kind: BookKind, date: string, wanted?: string): string {
  if (kind === "trades") return date;
  const latest = addDays(date, MOST_STANDING_DAYS);
  if (wanted && (wanted < date || wanted > latest)) throw refusal("BOOKS_UNTIL", { date, latest }, "until");
  return wanted ?? addDays(date, USUAL_STANDING_DAYS);
}

const magnitude = (decimal: string): bigint => summandOf(decimal.replace("-", ""));

export const largestGapOf = (gaps: readonly Gap[]): string =>
  decimalOfSum(gaps.map(({ valueGap }) => magnitude(valueGap)).reduce((a, b) => (a > b ? a : b), 0n));

/** A gap in quantity is the same one whatever the price does. One in value alone may shrink, or grow to its ceiling. */
function isSameGap(explained: Gap, found: Gap, valueUpTo: string | null): boolean {
  if (explained.quantityGap !== found.quantityGap) return false;
  if (found.quantityGap !== "0") return true;
  if (valueUpTo !== null && magnitude(found.valueGap) <= magnitude(valueUpTo)) return true;
  const isSameWay = explained.valueGap.startsWith("-") === found.valueGap.startsWith("-");
  return isSameWay && magnitude(found.valueGap) <= magnitude(explained.valueGap);
}

/** Finds the explanation that covers a difference of that day: an accepted one, or else one that awaits its answer. */
export function coverOn<E extends Explanation>(
  { kind, date }: { kind: BookKind; date: string },
  explanations: readonly E[],
): (difference: Gap) => E | undefined {
  const standing = (["accepted", "proposed"] as const)
    .flatMap((status) => explanations.filter((one) => one.status === status))
    .filter((one) => one.kind === kind && one.date <= date && date <= one.until)
    .map((one) => ({ one, gaps: new Map(one.gaps.map((gap) => [gap.key, gap])) }));
  return (difference) =>
    standing.find(({ one, gaps }) => {
      const explained = gaps.get(difference.key);
      return explained !== undefined && isSameGap(explained, difference, one.valueUpTo);
    })?.one;
}

export interface Standing {
  total: number;
  unexplained: number;
  awaitsManager: number;
  awaitsCustodian: number;
  isOpen: boolean;
}

export function standingOf(
  comparison: { kind: BookKind; date: string; differences: readonly Difference[] },
  explanations: readonly Explanation[],
): Standing {
  const covers = comparison.differences.map(coverOn(comparison, explanations));
  const proposedBy = (side: Side): number =>
    covers.filter((one) => one?.status === "proposed" && one.side === side).length;
  return {
    total: covers.length,
    unexplained: covers.filter((one) => !one).length,
    awaitsManager: proposedBy("custodian"),
    awaitsCustodian: proposedBy("manager"),
    isOpen: covers.some((one) => one?.status !== "accepted"),
  };
}

/** The worst first. */
export const BOOK_STATUSES = ["differs", "proposed", "missing", "explained", "agreed"] as const;
export type BookStatus = (typeof BOOK_STATUSES)[number];

export function statusOf({ total, unexplained, isOpen }: Standing): BookStatus {
  if (isOpen) return unexplained > 0 ? "differs" : "proposed";
  return total > 0 ? "explained" : "agreed";
}
