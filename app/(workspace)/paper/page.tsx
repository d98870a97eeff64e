import { Plus, ScanLine } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { OriginalDue, PaperBadges } from "@/components/instructions/paper/paper-pieces";
import { ExportButton } from "@/components/kit/files/export-button";
import { LeftOutNotice } from "@/components/kit/shell/left-out-notice.server";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import {
  Amount,
  EmptyState,
  FilterBar,
  fundFilter,
  LinkButton,
  Moment,
  Page,
  Pager,
  Table,
  Tabs,
} from "@/components/kit/ui";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { beijingDate } from "@/lib/domain/platform/time";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { countPapers, listPapers, PAPER_VIEWS, paperFilterSchema } from "@/lib/server/instructions/paper/list-papers";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { now } from "@/lib/server/platform/runtime";

export const generateMetadata = titled("paper.title");

export default async function PapersPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const filter = paperFilterSchema.safeParse(await searchParams).data;
  const [t, list, funds, counts] = await Promise.all([
    getTranslations(),
    filter && orNotFound(listPapers(actor, filter)),
    listOpenFunds(actor),
    Promise.all(PAPER_VIEWS.map((view) => countPapers(actor, { view }))),
  ]);
  const today = beijingDate(now());
  return (
    <Page
      title={t("paper.title")}
      back={{ href: "/instructions", label: t("nav.instructions") }}
      actions={
        hasRole(actor, "clerk") && (
          <LinkButton href="/paper/new" variant="primary" icon={<Plus />}>
            {t("paper.record")}
          </LinkButton>
        )
      }
    >
      <Tabs
        label={t("paper.title")}
        tabs={[
          { href: "/paper", label: t("common.all") },
          ...PAPER_VIEWS.map((view, index) => ({
            href: `/paper?view=${view}`,
            label: t(`paper.views.${view}`),
            count: counts[index],
          })),
        ]}
      />
      <FilterBar filters={[{ name: "number", label: t("paper.number"), type: "search" }, fundFilter(t, funds)]}>
        <ExportButton path="/exports/papers" />
      </FilterBar>
      <LeftOutNotice actor={actor} asked={{ fund: filter?.fund }} />
      <Table
        label={t("paper.title")}
        rows={list?.items ?? []}
        rowHref={({ id }) => `/paper/${id}`}
        empty={<EmptyState icon={<ScanLine />} title={t("paper.none")} description={t("paper.noneHint")} />}
        columns={[
          { header: t("paper.number"), cell: ({ number }) => number, sub: ({ kind }) => t(`paper.kinds.${kind}`) },
          { header: t("common.fund"), cell: ({ fundCode }) => fundCode, sub: ({ fundName }) => fundName },
          {
            header: t("paper.medium"),
            cell: ({ arrival }) => t(`paper.media.${arrival.medium}`),
            sub: ({ arrival }) => arrival.from,
          },
          { header: t("paper.arrivedAt"), cell: ({ arrival }) => <Moment value={arrival.arrivedAt} /> },
          {
            header: t("common.amount"),
            numeric: true,
            cell: ({ amount, currency }) =>
              currency && !amount ? (
                <span className="text-muted">{t("paper.hidden")}</span>
              ) : (
                <Amount value={amount} currency={currency ?? undefined} />
              ),
          },
          {
            header: t("paper.recorded"),
            cell: ({ recordedBy }) => recordedBy,
            sub: ({ recordedAt }) => <Moment value={recordedAt} format="short" />,
          },
          {
            header: t("common.status"),
            cell: (paper) => (
              <>
                <PaperBadges paper={paper} />{" "}
                {paper.originalDueDate && <OriginalDue date={paper.originalDueDate} today={today} />}
              </>
            ),
          },
        ]}
      />
      <Pager next={list?.nextCursor} />
    </Page>
  );
}
