import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { NoticeTable, NoticeTabs } from "@/components/agreements/notices/notice-table";
import { ExportButton } from "@/components/kit/files/export-button";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { FilterBar, fundFilter, optionsOf, Page, Pager } from "@/components/kit/ui";
import { NOTICE_STATUSES } from "@/lib/domain/agreements/notices/notice";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { beijingDate } from "@/lib/domain/platform/time";
import { listNotices, noticeQuerySchema } from "@/lib/server/agreements/notices/list-notices";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { now } from "@/lib/server/platform/runtime";

export const generateMetadata = titled("notices.history");

export default async function NoticeHistoryPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations();
  const query = noticeQuerySchema.catch({}).parse(await searchParams);
  const [{ items, nextCursor }, funds] = await Promise.all([listNotices(actor, query), listOpenFunds(actor)]);
  return (
    <Page title={t("notices.title")} description={t("notices.description")}>
      <NoticeTabs />
      <FilterBar
        filters={[
          fundFilter(t, funds, { name: "fundCode", className: "w-72" }),
          {
            name: "status",
            label: t("common.status"),
            options: optionsOf(NOTICE_STATUSES, (value) => t(`notices.status.${value}`)),
          },
        ]}
      >
        <ExportButton path="/exports/notices" />
      </FilterBar>
      <NoticeTable label={t("notices.history")} notices={items} today={beijingDate(now())} />
      <Pager next={nextCursor} />
    </Page>
  );
}
