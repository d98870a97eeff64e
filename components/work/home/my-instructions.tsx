"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { InstructionTable } from "@/components/instructions/list/instruction-table";
import { QueueButtons } from "@/components/instructions/queue/queue-buttons";
import { useHeardSummary } from "@/components/kit/live/heard";
import { Card, Link, LinkButton, StatusBadge } from "@/components/kit/ui";
import { listHref } from "@/components/kit/ui/format";
import { isOverdue } from "@/lib/domain/instructions/list-row";
import type { RowPage } from "@/lib/domain/instructions/patch-list";
import type { Tally } from "@/lib/domain/work/tally";
import { Totals } from "./totals";

/** The rest are one click away, and other work stays in sight. */
const MOST_ROWS = 6;
const ACT_ON_OVERDUE: readonly string[] = ["maker", "checker", "signer"];
const MINE = { needs: "me" };

/** The instructions that wait for this person: how many and how much at each step, and the most urgent of them. */
export function MyInstructions({ page, read, claims }: { page: RowPage; read: Tally; claims: boolean }): ReactNode {
  const t = useTranslations();
  const { piles, needsMe } = useHeardSummary<Tally>() ?? read;
  const title = t("instructionLists.groups.mine");
  if (needsMe === 0) return <Card flush title={title} description={t("home.clear")} />;
  const { roles, today } = page.viewer;
  const hasOverdue =
    roles.some((role) => ACT_ON_OVERDUE.includes(role)) && page.rows.some((row) => isOverdue(row, today));
  const actions = (
    <>
      {hasOverdue && <LinkButton href="/day-end/overdue">{t("home.overdue")}</LinkButton>}
      {needsMe > MOST_ROWS && (
        <LinkButton href={listHref("/instructions", MINE)}>{t("home.seeAll", { count: needsMe })}</LinkButton>
      )}
      <QueueButtons page={page} query={MINE} batch="/queue/batch" />
    </>
  );
  return (
    <Card flush title={title} description={t("home.urgentFirst")} actions={actions}>
      <ul className="flex flex-wrap gap-x-2 border-b px-2 py-1">
        {piles.map((pile) => (
          <li key={pile.status}>
            <Link
              href={listHref("/instructions", { ...MINE, status: pile.status })}
              className="flex flex-wrap items-center gap-x-2 rounded px-2 py-1 hover:bg-primary-soft/60"
            >
              <StatusBadge status={pile.status} />
              {t("home.instructions", { count: pile.count })}
              <Totals pile={pile} />
            </Link>
          </li>
        ))}
      </ul>
      <InstructionTable label={title} page={page} most={MOST_ROWS} claims={claims} empty={t("home.clear")} />
    </Card>
  );
}
