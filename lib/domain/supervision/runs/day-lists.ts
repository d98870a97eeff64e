import { type DayLists, subjectKey } from "@/lib/domain/agreements/limits/fund-day";
import type { ListItem } from "@/lib/domain/agreements/lists/entry";
import { groupBy } from "@/lib/domain/platform/group-by";
import { addDays, momentAt } from "@/lib/domain/platform/time";

export const JUDGED_LISTS = ["COUNTERPARTY", "DEPOSIT_BANK", "RELATED_PARTY"] as const;
type JudgedList = (typeof JUDGED_LISTS)[number];

/** A confirmed change of one of a fund's lists. */
export interface ListStep {
  id: string;
  kind: JudgedList;
  effectiveAt: string;
}

export interface ListLine {
  kind: JudgedList;
  item: ListItem;
  addedBy: string;
  endedBy: string | null;
  until: string | null;
}

export const endOfDay = (date: string): Date => momentAt(addDays(date, 1), "00:00");

/**
 * The changes, given oldest first, that a day is judged by: those in effect by its end. Where a list began later, its
 * first form stands in, since the day would otherwise stay unknown. An open market needs no list.
 */
export function listChangesFor(date: string, steps: readonly ListStep[], isOpenMarket: boolean): string[] {
  const end = endOfDay(date);
  return [...groupBy(steps, ({ kind }) => kind)].flatMap(([kind, ofKind]) => {
    const inEffect = ofKind.filter(({ effectiveAt }) => new Date(effectiveAt) < end);
    const needsNone = kind === "COUNTERPARTY" && isOpenMarket;
    return (inEffect.length > 0 || needsNone ? inEffect : ofKind.slice(0, 1)).map(({ id }) => id);
  });
}

/** The lists as those changes left them. A name that counted at any time of the day counts, as a trade may be struck then. */
export function listsOn(
  date: string,
  lines: readonly ListLine[],
  changeIds: readonly string[],
  isOpenMarket: boolean,
): Pick<DayLists, "counterparties" | "depositBanks" | "relatedParties"> {
  const [applied, start] = [new Set<string | null>(changeIds), momentAt(date, "00:00")];
  const hasEnded = ({ endedBy, until }: ListLine): boolean =>
    applied.has(endedBy) && until !== null && new Date(until) <= start;
  const byKind = groupBy(
    lines.filter(({ addedBy }) => applied.has(addedBy)),
    ({ kind }) => kind,
  );
  function byName(kind: JudgedList): Map<string, ListLine[]> | undefined {
    const counted = byKind.get(kind)?.filter((line) => !hasEnded(line));
    return counted && groupBy(counted, ({ item }) => subjectKey(item.name));
  }
  const [parties, banks, related] = JUDGED_LISTS.map(byName);
  const methodsOf = (named: ListLine[]): string[] => named.flatMap(({ item }) => item.settlementMethod ?? []);
  const counterparties = parties && new Map([...parties].map(([name, named]) => [name, methodsOf(named)]));
  return {
    counterparties: counterparties ?? (isOpenMarket ? "any" : undefined),
    depositBanks: banks && new Set(banks.keys()),
    relatedParties: related && new Set(related.keys()),
  };
}
