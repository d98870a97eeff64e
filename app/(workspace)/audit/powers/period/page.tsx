import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { SpellTable, WithoutNotice } from "@/components/audit/workbench/spell-table";
import { CheckedFilters } from "@/components/instructions/list/checked-filters";
import { ExportButton } from "@/components/kit/files/export-button";
import type { RouteProps } from "@/components/kit/shell/pages";
import { Card, EmptyState, fundFilter, Pager, periodFilters } from "@/components/kit/ui";
import { LeftOutAlert } from "@/components/kit/ui/left-out-alert";
import { PARTIES } from "@/lib/domain/platform/actor";
import { listPowerSpells, spellsQuerySchema } from "@/lib/server/audit/workbench/list-power-spells";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { answerAddress } from "@/lib/server/platform/access/answer-address";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { paging } from "@/lib/server/platform/paging";

const PAGE_SIZE = 100;

export default async function PowersOverPeriodPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor("auditor");
  const [t, query, funds] = await Promise.all([getTranslations(), searchParams, listOpenFunds(actor)]);
  if (!funds[0]) return <EmptyState title={t("audit.noFunds")} description={t("audit.noFundsHint")} />;
  const { answer, problems } = await answerAddress(spellsQuerySchema, query, (asked) => listPowerSpells(actor, asked));
  const skipped = Math.max(0, Math.trunc(Number(query.cursor)) || 0);
  const shown = paging(PAGE_SIZE).cut(answer?.items.slice(skipped) ?? [], () => skipped + PAGE_SIZE);
  const filters = [
    fundFilter(t, funds, { name: "funds", type: "multi-picker", className: "w-60" }),
    ...periodFilters(t, answer),
  ];
  return (
    <>
      <CheckedFilters filters={filters} problems={problems}>
        {answer && <ExportButton path="/exports/audit/powers/period" />}
      </CheckedFilters>
      {answer && (
        <>
          <LeftOutAlert leftOut={answer.leftOut ?? []} />
          <p className="text-muted">{t("audit.powers.over", { from: answer.from, to: answer.to })}</p>
          <WithoutNotice times={answer.withoutNotice} />
          {PARTIES.map((side) => {
            const spells = shown.items.filter((spell) => spell.side === side);
            const isElsewhere = spells.length === 0 && answer.items.some((spell) => spell.side === side);
            return (
              !isElsewhere && (
                <Card key={side} title={t(`common.${side}`)} flush>
                  <SpellTable label={t(`common.${side}`)} spells={spells} />
                </Card>
              )
            );
          })}
          <Pager next={shown.nextCursor}>{t("common.count", { count: answer.items.length })}</Pager>
        </>
      )}
    </>
  );
}
