import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ChangeTable } from "@/components/agreements/lists/change-table";
import { ListTabs } from "@/components/agreements/lists/list-tabs";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { FilterBar, fundFilter, Page, PagedList } from "@/components/kit/ui";
import { LIST_CHANGE } from "@/lib/domain/agreements/lists/change";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { DECISIONS, statusAfter } from "@/lib/domain/platform/proposal";
import { changeFilterSchema, listChanges } from "@/lib/server/agreements/lists/list-changes";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export const generateMetadata = titled("lists.changes");

export default async function ListChangesPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations();
  const { data: filter } = changeFilterSchema.safeParse(await searchParams);
  const changes = filter && (await orNotFound(listChanges(actor, filter)));
  const funds = await listOpenFunds(actor);
  const statuses = (["pending", ...DECISIONS] as const).map((step) => ({
    value: statusAfter(LIST_CHANGE, step),
    label: t(`proposals.statuses.${step}`),
  }));
  return (
    <Page title={t("nav.lists")}>
      <ListTabs actor={actor} current="changes" fund={filter?.fund} />
      <FilterBar
        filters={[
          fundFilter(t, funds, { className: "w-64" }),
          { name: "status", label: t("common.status"), options: statuses },
        ]}
      />
      <PagedList page={changes}>{(items) => <ChangeTable label={t("lists.changes")} changes={items} />}</PagedList>
    </Page>
  );
}
