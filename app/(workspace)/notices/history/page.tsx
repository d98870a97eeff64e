import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ExportButton } from "@/components/exports/export-button";
import { NoticeTable, NoticeTabs } from "@/components/notices/notice-table";
import { FilterBar, Page, Pager } from "@/components/ui";
import { beijingDate } from "@/lib/domain/calendar/time";
import { FUND_READERS } from "@/lib/domain/people/actor";
import { listOpenFunds } from "@/lib/server/access/funds";
import { requireActor } from "@/lib/server/auth/current-actor";
import { NOTICE_STATUSES } from "@/lib/server/notices/decision";
import { listNotices, noticeQuerySchema } from "@/lib/server/notices/list-notices";
import { now } from "@/lib/server/platform/runtime";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("notices"))("history") };
}

export default async function NoticeHistoryPage({
  searchParams,
}: {
  searchParams: Promise<unknown>;
}): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations();
  const query = noticeQuerySchema.catch({}).parse(await searchParams);
  const [{ items, nextCursor }, funds] = await Promise.all([listNotices(actor, query), listOpenFunds(actor)]);
  return (
    <Page title={t("notices.title")} description={t("notices.description")}>
      <NoticeTabs />
      <FilterBar
        filters={[
          {
            name: "fundCode",
            label: t("common.fund"),
            className: "w-72",
            options: funds.map(({ code, name }) => ({ value: code, label: `${code} ${name}` })),
          },
          {
            name: "status",
            label: t("common.status"),
            options: NOTICE_STATUSES.map((value) => ({ value, label: t(`notices.status.${value}`) })),
          },
        ]}
      >
        <ExportButton path="/exports/notices" />
      </FilterBar>
      <NoticeTable label={t("notices.history")} notices={items} today={beijingDate(await now())} />
      <Pager next={nextCursor} />
    </Page>
  );
}
