import { CircleCheck } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { DeskSwitch } from "@/components/agreements/funds/desk-switch";
import { GROUPS } from "@/components/instructions/list/groups";
import { InstructionFilters } from "@/components/instructions/list/instruction-filters";
import { InstructionTable } from "@/components/instructions/list/instruction-table";
import { PapersButton, PapersWaiting } from "@/components/instructions/paper/paper-links.server";
import { QueueButtons } from "@/components/instructions/queue/queue-list";
import { carried, scopeOf } from "@/components/instructions/queue/scope.server";
import { ExportButton } from "@/components/kit/files/export-button";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { EmptyState, Page, Pager, Tabs } from "@/components/kit/ui";
import { listHref } from "@/components/kit/ui/format";
import { batchActionsOf } from "@/lib/domain/instructions/batch";
import { ruleOf } from "@/lib/domain/instructions/lifecycle";
import type { Side } from "@/lib/domain/platform/actor";
import type { MessageKey } from "@/lib/i18n/keys";
import { ownDeskNames } from "@/lib/server/agreements/desks/own-desks";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import type { InstructionFilter } from "@/lib/server/instructions/queries/filter";
import { countInstructions } from "@/lib/server/instructions/queries/list-instructions";
import { searchInstructions } from "@/lib/server/instructions/queries/search-instructions";
import { listOpenFunds } from "@/lib/server/platform/access/funds";

const FILTERS = { manager: ["q", "fund", "type"], custodian: ["q", "fund", "type", "claimed"] } as const;

const VIEWS: { label: MessageKey; filter: InstructionFilter; side?: Side }[] = [
  { label: "instructionLists.groups.active", filter: {} },
  { label: "instructionLists.groups.mine", filter: { needs: "me" } },
  { label: "status.DRAFT", filter: { status: "DRAFT" }, side: "manager" },
  { label: "status.PENDING_CHECK", filter: { status: "PENDING_CHECK" }, side: "manager" },
  { label: "status.PENDING_SIGN", filter: { status: "PENDING_SIGN" }, side: "manager" },
  { label: "instructionLists.groups.toReview", filter: { status: GROUPS.toReview }, side: "custodian" },
  { label: "instructionLists.groups.toRelease", filter: { status: GROUPS.toRelease }, side: "custodian" },
  { label: "status.PAYING", filter: { status: "PAYING" }, side: "custodian" },
  { label: "instructionLists.groups.heldUp", filter: { status: GROUPS.heldUp } },
];

export const generateMetadata = titled("nav.queue");

export default async function QueuePage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor("manager", "custodian");
  const side = actor.organisationKind === "manager" ? "manager" : "custodian";
  const views = VIEWS.filter((view) => (view.side ?? side) === side);
  const [t, query] = await Promise.all([getTranslations(), searchParams.then(carried)]);
  const reach = query.desk === "all" ? ({ desk: "all" } as const) : {};
  const [{ items, nextCursor, problems }, funds, counts] = await Promise.all([
    searchInstructions(actor, query, scopeOf(actor, query.needs)),
    listOpenFunds(actor),
    Promise.all(
      views.map(({ filter }) => countInstructions(actor, { ...scopeOf(actor, filter.needs), ...filter, ...reach })),
    ),
  ]);
  const empty = FILTERS[side].some((name) => query[name]) ? (
    <EmptyState title={t("instructionLists.noMatch")} description={t("instructionLists.noMatchHint")} />
  ) : (
    <EmptyState
      icon={<CircleCheck />}
      title={t("instructionLists.queue.empty")}
      description={t(side === "manager" ? "queue.managerEmptyHint" : "instructionLists.queue.emptyHint")}
    />
  );
  const hrefOf = (id: string): string => listHref(`/queue/${id}`, query);
  const { q, fund, type, desk, status } = query;
  const actions = batchActionsOf(actor.roles);
  const action = actions.find((own) => ruleOf(own).transitions.some(({ from }) => from.join() === status));
  const batch = actions.length > 0 ? listHref("/queue/batch", { action, q, fund, type, desk }) : undefined;

  return (
    <Page
      actions={
        <>
          <DeskSwitch names={await ownDeskNames(actor)} />
          <ExportButton path="/exports/instructions" filter={{ ...scopeOf(actor, query.needs), ...query }} />
          <PapersButton />
          <QueueButtons first={items[0] && hrefOf(items[0].id)} batch={batch} />
        </>
      }
      title={t("nav.queue")}
      badge={<span className="text-muted">{t("instructionLists.queue.description")}</span>}
    >
      <PapersWaiting actor={actor} />
      <Tabs
        label={t("instructionLists.views")}
        tabs={views.map(({ label, filter }, index) => ({
          href: listHref("/queue", { ...filter, ...reach }),
          label: t(label),
          count: counts[index],
        }))}
      />
      <InstructionFilters names={FILTERS[side]} funds={funds} viewer={side} problems={problems} />
      <InstructionTable
        label={t("nav.queue")}
        rows={items}
        hrefOf={hrefOf}
        claimsFor={side === "custodian" ? actor.id : undefined}
        empty={empty}
      />
      <Pager next={nextCursor} />
    </Page>
  );
}
