import { Plus, Upload } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { CheckedFilters } from "@/components/instructions/list/checked-filters";
import { ExportButton } from "@/components/kit/files/export-button";
import { LeftOutNotice } from "@/components/kit/shell/left-out-notice.server";
import type { RouteProps } from "@/components/kit/shell/pages";
import { fundOptions, LinkButton, Page, PagedList, periodFilters, Tabs } from "@/components/kit/ui";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import { type DatedFilter, datedFilterSchema } from "@/lib/server/accounting/settlement/list-settlements";
import { answerAddress } from "@/lib/server/platform/access/answer-address";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { FiguresDialog } from "./figures-dialog";

interface ListScreenProps<Row> extends Pick<RouteProps, "searchParams"> {
  actor: Actor;
  list: (actor: Actor, filter: DatedFilter) => Promise<{ items: Row[]; nextCursor: string | null }>;
  table: (props: { rows: Row[]; revises: boolean }) => ReactNode;
  exportPath?: string;
}

/** What the three tabs share. */
export async function ListScreen<Row>({
  actor,
  searchParams,
  list,
  table: Rows,
  exportPath,
}: ListScreenProps<Row>): Promise<ReactNode> {
  const [t, funds] = await Promise.all([getTranslations(), listOpenFunds(actor).then(fundOptions)]);
  const query = await searchParams;
  const { answer: page, problems } = await answerAddress(datedFilterSchema, query, (filter) => list(actor, filter));
  return (
    <Page
      title={t("settlement.title")}
      description={t("settlement.description")}
      actions={
        hasRole(actor, "maker") && (
          <>
            <LinkButton href="/settlement/dividends/new" icon={<Plus />}>
              {t("dividends.propose")}
            </LinkButton>
            <FiguresDialog funds={funds} />
            <LinkButton href="/settlement/import" variant="primary" icon={<Upload />}>
              {t("settlement.import.button")}
            </LinkButton>
          </>
        )
      }
    >
      <Tabs
        label={t("settlement.title")}
        tabs={[
          { href: "/settlement", label: t("settlement.days") },
          { href: "/settlement/figures", label: t("settlement.figuresTab") },
          { href: "/settlement/dividends", label: t("dividends.title") },
        ]}
      />
      <CheckedFilters
        problems={problems}
        filters={[{ name: "fund", label: t("common.fund"), type: "picker", options: funds }, ...periodFilters(t)]}
      >
        {exportPath && <ExportButton path={exportPath} />}
      </CheckedFilters>
      <LeftOutNotice actor={actor} asked={query} />
      {page && <PagedList page={page}>{(items) => <Rows rows={items} revises={hasRole(actor, "maker")} />}</PagedList>}
    </Page>
  );
}
