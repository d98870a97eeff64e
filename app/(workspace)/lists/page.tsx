import { randomUUID } from "node:crypto";
import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { AddDialog, RemoveDialog } from "@/components/agreements/lists/change-dialogs";
import { EntryTable } from "@/components/agreements/lists/entry-table";
import { kindsFor, ListTabs } from "@/components/agreements/lists/list-tabs";
import { PendingChanges } from "@/components/agreements/lists/pending-changes.server";
import { ExportButton } from "@/components/kit/files/export-button";
import { Alert, type Filter, FilterBar, Page, Pager } from "@/components/kit/ui";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { type EntryView, listEntries, listFilterSchema } from "@/lib/server/agreements/lists/list-entries";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import type { Query } from "@/lib/server/instructions/queries/search-instructions";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { runtime } from "@/lib/server/platform/runtime";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("nav"))("lists") };
}

export default async function ListsPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const [t, query, open, { installationId }] = await Promise.all([
    getTranslations(),
    searchParams,
    listOpenFunds(actor),
    runtime(),
  ]);
  const kinds = kindsFor(actor);
  const kind = kinds.find((known) => known === query.kind) ?? kinds[0] ?? "COUNTERPARTY";
  const { data: filter } = listFilterSchema.safeParse({ ...query, kind, ...(kind === "PAYEE" && { fund: undefined }) });
  const entries = filter && (await orNotFound(listEntries(actor, filter)));
  const funds = open.map(({ code, name }) => ({ value: code, label: `${code} ${name}` }));
  const filters: Filter[] = [
    ...(kind === "PAYEE" ? [] : [{ name: "fund", label: t("common.fund"), options: funds, className: "w-64" }]),
    { name: "q", label: t("lists.search"), type: "search" },
    { name: "on", label: t("lists.on"), type: "date" },
  ];
  const proposes = hasRole(actor, "manager");
  const change = { installation: installationId, kind };
  const removal = (entry: EntryView): ReactNode => <RemoveDialog {...change} id={randomUUID()} entry={entry} />;
  return (
    <Page title={t("nav.lists")}>
      <PendingChanges actor={actor} />
      <ListTabs actor={actor} current={kind} fund={filter?.fund} />
      <p className="text-muted">{t(`lists.about.${kind}`)}</p>
      <FilterBar filters={filters}>
        <ExportButton path="/exports/lists" filter={{ kind, fund: filter?.fund }} />
        {proposes && <AddDialog {...change} id={randomUUID()} funds={funds} fundCode={filter?.fund} />}
      </FilterBar>
      {entries ? (
        <>
          <EntryTable
            kind={kind}
            entries={entries.items}
            actionFor={proposes && kind !== "ACCOUNT" ? removal : undefined}
          />
          <Pager next={entries.nextCursor} />
        </>
      ) : (
        <Alert tone="warning">{t("cash.badFilter")}</Alert>
      )}
    </Page>
  );
}
