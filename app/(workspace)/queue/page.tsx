import { CircleCheck } from "lucide-react";
import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { GROUPS, listHref } from "@/components/instructions/list/groups";
import { InstructionFilters } from "@/components/instructions/list/instruction-filters";
import { InstructionTable } from "@/components/instructions/list/instruction-table";
import { MinuteRefresh } from "@/components/instructions/list/minute-refresh";
import { EmptyState, Page, Pager, Tabs } from "@/components/ui";
import type { MessageKey } from "@/lib/i18n/keys";
import { listOpenFunds } from "@/lib/server/access/funds";
import { requireActor } from "@/lib/server/auth/current-actor";
import type { InstructionFilter } from "@/lib/server/instructions/filter";
import { countInstructions } from "@/lib/server/instructions/list-instructions";
import { type Query, searchInstructions } from "@/lib/server/instructions/search-instructions";

const FILTERS = ["q", "fund", "type", "claimed"] as const;

const VIEWS: { label: MessageKey; filter: InstructionFilter }[] = [
  { label: "instructionLists.groups.active", filter: {} },
  { label: "instructionLists.groups.mine", filter: { needs: "me" } },
  { label: "instructionLists.groups.toReview", filter: { status: GROUPS.toReview } },
  { label: "instructionLists.groups.toRelease", filter: { status: GROUPS.toRelease } },
  { label: "status.PAYING", filter: { status: "PAYING" } },
  { label: "instructionLists.groups.heldUp", filter: { status: GROUPS.heldUp } },
];

/** A proposed bounce needs an approver although its instruction is finished, so "needs me" is not narrowed. */
const scopeOf = (needs: unknown): InstructionFilter =>
  needs ? { order: "due" } : { order: "due", status: GROUPS.active };

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("nav"))("queue") };
}

export default async function QueuePage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const actor = await requireActor("custodian");
  const [t, query] = await Promise.all([getTranslations(), searchParams]);
  const [{ items, nextCursor, problems }, funds, counts] = await Promise.all([
    searchInstructions(actor, query, scopeOf(query.needs)),
    listOpenFunds(actor),
    Promise.all(VIEWS.map(({ filter }) => countInstructions(actor, { ...scopeOf(filter.needs), ...filter }))),
  ]);
  const empty = FILTERS.some((name) => query[name]) ? (
    <EmptyState title={t("instructionLists.noMatch")} description={t("instructionLists.noMatchHint")} />
  ) : (
    <EmptyState
      icon={<CircleCheck />}
      title={t("instructionLists.queue.empty")}
      description={t("instructionLists.queue.emptyHint")}
    />
  );

  return (
    <Page title={t("nav.queue")} badge={<span className="text-muted">{t("instructionLists.queue.description")}</span>}>
      <Tabs
        label={t("instructionLists.views")}
        tabs={VIEWS.map(({ label, filter }, index) => ({
          href: listHref("/queue", filter),
          label: t(label),
          count: counts[index],
        }))}
      />
      <InstructionFilters names={FILTERS} funds={funds} viewer="custodian" problems={problems} />
      <InstructionTable label={t("nav.queue")} rows={items} claimsFor={actor.id} empty={empty} />
      <Pager next={nextCursor} />
      <MinuteRefresh />
    </Page>
  );
}
