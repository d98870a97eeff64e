import { Plus, ScanLine } from "lucide-react";
import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { OriginalDue, PaperBadges } from "@/components/instructions/paper/paper-pieces";
import { ExportButton } from "@/components/kit/files/export-button";
import { Amount, EmptyState, FilterBar, LinkButton, Moment, Page, Pager, Sub, Table, Tabs } from "@/components/kit/ui";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { beijingDate } from "@/lib/domain/platform/time";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { countPapers, listPapers, PAPER_VIEWS, paperFilterSchema } from "@/lib/server/instructions/paper/list-papers";
import type { Query } from "@/lib/server/instructions/queries/search-instructions";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { now } from "@/lib/server/platform/runtime";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("paper"))("title") };
}

export default async function PapersPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const filter = paperFilterSchema.safeParse(await searchParams).data;
  const [t, list, funds, counts, today] = await Promise.all([
    getTranslations(),
    filter && orNotFound(listPapers(actor, filter)),
    listOpenFunds(actor),
    Promise.all(PAPER_VIEWS.map((view) => countPapers(actor, { view }))),
    now().then(beijingDate),
  ]);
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
      <FilterBar
        filters={[
          { name: "number", label: t("paper.number"), type: "search" },
          {
            name: "fund",
            label: t("common.fund"),
            options: funds.map(({ code, name }) => ({ value: code, label: `${code} ${name}` })),
          },
        ]}
      >
        <ExportButton path="/exports/papers" />
      </FilterBar>
      <Table
        label={t("paper.title")}
        rows={list?.items ?? []}
        rowKey={({ id }) => id}
        rowHref={({ id }) => `/paper/${id}`}
        empty={<EmptyState icon={<ScanLine />} title={t("paper.none")} description={t("paper.noneHint")} />}
        columns={[
          {
            header: t("paper.number"),
            cell: ({ number, kind }) => (
              <>
                {number}
                <Sub>{t(`paper.kinds.${kind}`)}</Sub>
              </>
            ),
          },
          {
            header: t("common.fund"),
            cell: ({ fundCode, fundName }) => (
              <>
                {fundCode}
                <Sub>{fundName}</Sub>
              </>
            ),
          },
          {
            header: t("paper.medium"),
            cell: ({ arrival }) => (
              <>
                {t(`paper.media.${arrival.medium}`)}
                <Sub>{arrival.from}</Sub>
              </>
            ),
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
            cell: ({ recordedBy, recordedAt }) => (
              <>
                {recordedBy}
                <Sub>
                  <Moment value={recordedAt} format="short" />
                </Sub>
              </>
            ),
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
