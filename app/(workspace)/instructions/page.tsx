import clsx from "clsx";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { DeskSwitch } from "@/components/agreements/funds/desk-switch";
import { PackageButton } from "@/components/audit/package-button";
import { builtInViewsOf, viewShowing } from "@/components/instructions/list/built-in-views";
import { EmptyList } from "@/components/instructions/list/empty-list";
import { InstructionFilters } from "@/components/instructions/list/instruction-filters";
import { InstructionTable } from "@/components/instructions/list/instruction-table";
import { ListTotals } from "@/components/instructions/list/list-totals";
import { NewInstructionButton } from "@/components/instructions/list/new-instruction-button";
import { SavedViewButtons } from "@/components/instructions/list/saved-view-buttons";
import { PapersWaiting } from "@/components/instructions/paper/paper-links.server";
import { QueueButtons } from "@/components/instructions/queue/queue-buttons";
import { batchHrefOf, givenIn, queueQueryOf } from "@/components/instructions/queue/scope.server";
import { ExportButton } from "@/components/kit/files/export-button";
import { LeftOutNotice } from "@/components/kit/shell/left-out-notice.server";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { LinkButton, Page, Pager } from "@/components/kit/ui";
import { ViewTabs } from "@/components/work/view-tabs";
import { isQueue, queueOrderOf, viewQueryOf } from "@/lib/domain/instructions/views";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { ownDeskNames } from "@/lib/server/agreements/desks/own-desks";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { getListOptions } from "@/lib/server/instructions/queries/get-list-options";
import { searchInstructions } from "@/lib/server/instructions/queries/search-instructions";
import { listViews } from "@/lib/server/instructions/views/saved-views";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { getTally } from "@/lib/server/work/inbox/get-inbox";

export const generateMetadata = titled("nav.instructions");

export default async function InstructionsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const [side, viewer] = [sideOf(actor) ?? null, actor.organisationKind];
  const { view: viewId, cursor, ...query } = givenIn(await searchParams);
  const isWork = isQueue(viewer, query);
  const [t, { page, nextCursor, problems }, options, saved, tally, desks] = await Promise.all([
    getTranslations(),
    searchInstructions(actor, { ...query, cursor }, isWork ? { order: queueOrderOf(viewer) } : {}),
    getListOptions(actor, query.fund),
    listViews(actor),
    side && getTally(actor),
    side === "custodian" && (isWork || query.desk) ? ownDeskNames(actor) : [],
  ]);
  const view = saved.find((one) => one.id === viewId && one.query === viewQueryOf(query));
  const inQueue = isWork ? queueQueryOf(actor, { ...query, cursor }) : undefined;
  const exported = { order: page.filter.order, view: undefined };

  return (
    <Page
      title={t("nav.instructions")}
      description={hasRole(actor, "auditor") && t("instructionLists.auditScope")}
      badge={<DeskSwitch names={desks} all={(query.desk ?? (query.needs && "mine")) !== "mine"} />}
      actions={
        <>
          <div className={clsx("contents", isWork && "max-sm:hidden")}>
            <ExportButton path="/exports/instructions" filter={exported} />
            <PackageButton filter={exported} />
            {hasRole(actor, "maker") && <LinkButton href="/instructions/import">{t("imports.open")}</LinkButton>}
          </div>
          <QueueButtons page={page} query={inQueue} batch={batchHrefOf(actor, inQueue ?? query)} />
          {hasRole(actor, "maker") && <NewInstructionButton />}
        </>
      }
    >
      {side && <PapersWaiting actor={actor} />}
      <ViewTabs side={side} read={tally} query={query} saved={saved} savedId={view?.id} />
      <InstructionFilters
        {...options}
        viewer={viewer}
        problems={problems}
        query={query}
        keepsStatus={Boolean(viewShowing(builtInViewsOf(side), query)?.filter.status)}
      />
      {problems.length === 0 && <LeftOutNotice actor={actor} asked={query} />}
      {problems.length === 0 && (
        <div className="-my-1 flex min-h-6.5 flex-wrap items-center gap-2">
          <ListTotals page={page} />
          {(view ?? Object.keys(query).length > 0) && <SavedViewButtons filter={query} view={view} />}
        </div>
      )}
      <InstructionTable
        label={t("nav.instructions")}
        page={page}
        inQueue={inQueue}
        claims={isWork && side === "custodian"}
        timeOrder={queueOrderOf(viewer)}
        empty={<EmptyList viewer={viewer} query={query} />}
      />
      <Pager next={nextCursor} />
    </Page>
  );
}
