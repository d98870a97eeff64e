import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ChangeTable } from "@/components/agreements/lists/change-table";
import { ListTabs } from "@/components/agreements/lists/list-tabs";
import { Alert, FilterBar, Page, Pager } from "@/components/kit/ui";
import { LIST_CHANGE } from "@/lib/domain/agreements/lists/change";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { DECISIONS, statusAfter } from "@/lib/domain/platform/proposal";
import { changeFilterSchema, listChanges } from "@/lib/server/agreements/lists/list-changes";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import type { Query } from "@/lib/server/instructions/queries/search-instructions";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("lists"))("changes") };
}

export default async function ListChangesPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations();
  const { data: filter } = changeFilterSchema.safeParse(await searchParams);
  const changes = filter && (await orNotFound(listChanges(actor, filter)));
  const funds = (await listOpenFunds(actor)).map(({ code, name }) => ({ value: code, label: `${code} ${name}` }));
  const statuses = (["pending", ...DECISIONS] as const).map((step) => ({
    value: statusAfter(LIST_CHANGE, step),
    label: t(`proposals.statuses.${step}`),
  }));
  return (
    <Page title={t("nav.lists")}>
      <ListTabs actor={actor} current={null} fund={filter?.fund} />
      <FilterBar
        filters={[
          { name: "fund", label: t("common.fund"), options: funds, className: "w-64" },
          { name: "status", label: t("common.status"), options: statuses },
        ]}
      />
      {changes ? (
        <ChangeTable label={t("lists.changes")} changes={changes.items} />
      ) : (
        <Alert tone="warning">{t("cash.badFilter")}</Alert>
      )}
      <Pager next={changes?.nextCursor} />
    </Page>
  );
}
