import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ExportButton } from "@/components/kit/files/export-button";
import { LeftOutNotice } from "@/components/kit/shell/left-out-notice.server";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { BadFilter, type Filter, FilterBar, Page, Pager, partyFilters, Tabs } from "@/components/kit/ui";
import { listHref } from "@/components/kit/ui/format";
import { BoardTable } from "@/components/supervision/board/board-table";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { FUND_STATES, type FundState } from "@/lib/domain/supervision/runs/states";
import { ownDeskNames } from "@/lib/server/agreements/desks/own-desks";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listOtherParties } from "@/lib/server/platform/access/other-parties";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { getLimitBoard, limitBoardQuerySchema } from "@/lib/server/supervision/board/get-board";

/** The others get a tab only when a fund is in them. */
const ALWAYS_SHOWN: FundState[] = ["breach", "unknown", "warning", "pass"];

export const generateMetadata = titled("limitBoard.title");

export default async function LimitBoardPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const { data: query } = limitBoardQuerySchema.safeParse(await searchParams);
  const [t, parties, desks, board] = await Promise.all([
    getTranslations(),
    listOtherParties(actor),
    ownDeskNames(actor),
    query && getLimitBoard(actor, query),
  ]);
  const filters: Filter[] = [
    { name: "date", label: t("limitBoard.valuedOn"), type: "date", defaultValue: board?.date },
    { name: "q", label: t("common.fund"), type: "search", placeholder: t("limitBoard.search") },
    ...partyFilters(t, actor.organisationKind, parties),
  ];
  if (desks.length > 0)
    filters.push({ name: "desk", label: t("dayEnd.desk"), options: [{ value: "mine", label: t("dayEnd.ownDesks") }] });
  if (!query || !board) {
    return (
      <Page title={t("limitBoard.title")}>
        <FilterBar filters={filters} />
        <BadFilter />
      </Page>
    );
  }

  const { date, counts, items, nextCursor } = board;
  const side = sideOf(actor);
  const states = FUND_STATES.filter(
    (state) => counts[state] > 0 || state === query.state || ALWAYS_SHOWN.includes(state),
  );
  return (
    <Page title={`${t("limitBoard.title")} · ${date}`} description={side && t(`limitBoard.description.${side}`)}>
      <FilterBar filters={filters}>
        <ExportButton path="/exports/limits" filter={{ date }} />
      </FilterBar>
      <LeftOutNotice actor={actor} asked={{ date, fundSearch: query.q }} />
      <Tabs
        label={t("common.status")}
        tabs={[undefined, ...states].map((state) => ({
          href: listHref("/limits", { ...query, cursor: undefined, state }),
          label: state ? t(`limitBoard.funds.${state}`) : t("common.all"),
          count: state ? counts[state] : states.reduce((sum, each) => sum + counts[each], 0),
          active: state === query.state,
        }))}
      />
      <BoardTable date={date} rows={items} isParty={side !== null} />
      <Pager next={nextCursor} />
    </Page>
  );
}
