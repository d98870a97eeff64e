import type { SupervisionTerms } from "@/lib/domain/agreements/limits/supervision-terms";
import { firstDayOf, lastDayOf } from "@/lib/domain/instructions/debts/fee-months";
import { addDays } from "@/lib/domain/platform/time";
import type { Checklist, ChecklistItem } from "./checklist";

/** A version of a fund's terms, with the day on which it took effect. They are given oldest first. */
export interface DatedTerms {
  since: string;
  terms: Pick<SupervisionTerms, "checklistEvery" | "limits">;
}

const MONTHS: Record<SupervisionTerms["checklistEvery"], number> = { month: 1, quarter: 3, "half-year": 6, year: 12 };
const monthOf = (date: string): string => date.slice(0, 7);

/** The terms in force on a month's last day say whether a period ends there, so no later change moves it. */
function endsAPeriod(versions: DatedTerms[], monthEnd: string): boolean {
  const inForce = versions.findLast(({ since }) => since <= monthEnd) ?? versions[0];
  return Number(monthEnd.slice(5, 7)) % MONTHS[inForce?.terms.checklistEvery ?? "month"] === 0;
}

/** Every manual limit that bound on any of the days, in its latest wording. */
function itemsBetween(versions: DatedTerms[], from: string, to: string): ChecklistItem[] {
  const items = new Map<string, ChecklistItem>();
  versions.forEach(({ since, terms }, index) => {
    for (const limit of terms.limits) {
      if (limit.kind !== "manual") continue;
      const lastDays = [to, versions[index + 1]?.since ?? to, limit.to ?? to];
      const bound = [from, since, limit.from ?? from].every((first) => lastDays.every((last) => first <= last));
      if (bound) items.set(limit.id, { id: limit.id, clause: limit.clause, text: limit.text });
    }
  });
  return [...items.values()];
}

/** The checklist of the period in which a date lies. Periods follow the calendar year, with no gap or overlap. */
export function checklistAround(versions: DatedTerms[], date: string): Checklist {
  let [from, to] = [firstDayOf(monthOf(date)), lastDayOf(monthOf(date))];
  while (!endsAPeriod(versions, addDays(from, -1))) from = firstDayOf(monthOf(addDays(from, -1)));
  while (!endsAPeriod(versions, to)) to = lastDayOf(monthOf(addDays(to, 1)));
  return { from, to, items: itemsBetween(versions, from, to) };
}

/** Those of the ended periods around these months that ask anything, oldest first. */
export function checklistsOver(versions: DatedTerms[], months: string[], today: string): Checklist[] {
  const found: Checklist[] = [];
  for (const day of months.toSorted().map(firstDayOf))
    if (day > (found.at(-1)?.to ?? "")) found.push(checklistAround(versions, day));
  return found.filter(({ to, items }) => to < today && items.length > 0);
}
