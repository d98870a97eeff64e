"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { type BuiltInView, builtInViewsOf, viewShowing } from "@/components/instructions/list/built-in-views";
import { useHeardSummary } from "@/components/kit/live/heard";
import { Tabs } from "@/components/kit/ui";
import { listHref } from "@/components/kit/ui/format";
import { useGuardedPush } from "@/components/kit/unsaved/use-guarded-push";
import { type RowFilter, statusesIn } from "@/lib/domain/instructions/list-row";
import { isQueue, savedViewHref } from "@/lib/domain/instructions/views";
import type { Side } from "@/lib/domain/platform/actor";
import type { Tally } from "@/lib/domain/work/tally";
import type { SavedView } from "@/lib/server/instructions/views/saved-views";

interface ViewTabsProps {
  /** Both are null for an auditor. */
  side: Side | null;
  read: Tally | null;
  query: RowFilter;
  saved: readonly SavedView[];
  /** The saved view that is open, if one is. */
  savedId?: string;
}

function countOf({ needs, status = "" }: BuiltInView["filter"], tally: Tally, allDesks: boolean): number {
  if (needs) return allDesks ? tally.needsMeEverywhere : tally.needsMe;
  const wanted = statusesIn(status);
  const counts = Object.entries(allDesks ? tally.everywhere : tally.atDesk);
  return counts.reduce((sum, [one, count]) => sum + (wanted.includes(one) ? count : 0), 0);
}

/** The list's views. Those of work in hand have a count that keeps itself current. */
export function ViewTabs({ side, read, query, saved, savedId }: ViewTabsProps): ReactNode {
  const t = useTranslations();
  const push = useGuardedPush();
  const tally = useHeardSummary<Tally>() ?? read;
  const views = builtInViewsOf(side);
  const showing = savedId ? undefined : viewShowing(views, query);
  const isWork = (filter: RowFilter): boolean => side !== null && isQueue(side, filter);
  const allDesks = query.desk ? query.desk === "all" : isWork(query) && !query.needs;

  const builtIn = views.map((view) => {
    const desk = side === "custodian" && isWork(view.filter) ? (allDesks ? "all" : "mine") : undefined;
    return {
      href: listHref("/instructions", { ...view.filter, desk }),
      label: t(view.label),
      count: tally && isWork(view.filter) ? countOf(view.filter, tally, allDesks) : undefined,
      active: view === showing,
    };
  });
  const tabs: { href: string; label: string; count?: number; active: boolean }[] = [
    ...builtIn,
    { href: "/paper", label: t("paper.title"), active: false },
    ...saved.map((view) => ({ href: savedViewHref(view), label: view.name, active: view.id === savedId })),
  ];
  return (
    <>
      <div className="max-sm:hidden">
        <Tabs label={t("instructionLists.views")} tabs={tabs} />
      </div>
      <select
        aria-label={t("instructionLists.views")}
        className="control font-semibold sm:hidden print:hidden"
        value={tabs.find(({ active }) => active)?.href}
        onChange={({ target }) => push(target.value)}
      >
        {tabs.map(({ href, label, count }) => (
          <option key={href} value={href}>
            {count === undefined ? label : `${label} (${count})`}
          </option>
        ))}
      </select>
    </>
  );
}
