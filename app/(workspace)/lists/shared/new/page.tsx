import { randomUUID } from "node:crypto";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { SharedListForm } from "@/components/agreements/lists/shared-list-form";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { FilterBar, fundFilter, fundOptions, optionsOf, Page } from "@/components/kit/ui";
import { SHARED_KINDS } from "@/lib/domain/agreements/lists/shared-list";
import { loadFundLines } from "@/lib/server/agreements/lists/shared/fund-lines";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listRunningFunds } from "@/lib/server/platform/access/funds";
import { db, runtime } from "@/lib/server/platform/runtime";

export const generateMetadata = titled("sharedLists.new");

export default async function NewSharedListPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor("manager");
  const [t, query, open] = await Promise.all([getTranslations(), searchParams, listRunningFunds(actor)]);
  const kind = SHARED_KINDS.find((known) => known === query.kind) ?? "COUNTERPARTY";
  const model = open.find(({ code }) => code === query.fund);
  const entries = model ? (await loadFundLines(db(), kind, [model.id]))(model.id).entries : [];
  const list = {
    id: randomUUID(),
    kind,
    name: "",
    revision: null,
    items: entries.map(({ item }) => item),
    fundCodes: [],
  };
  const kinds = optionsOf(SHARED_KINDS, (value) => t(`lists.kinds.${value}`));
  return (
    <Page
      narrow
      title={t("sharedLists.new")}
      description={t("sharedLists.about")}
      back={{ href: "/lists/shared", label: t("sharedLists.title") }}
    >
      <FilterBar
        filters={[
          { name: "kind", label: t("lists.list"), options: kinds, defaultValue: "COUNTERPARTY" },
          fundFilter(t, open, { label: t("sharedLists.copyFrom"), placeholder: t("common.none"), className: "w-64" }),
        ]}
      />
      <SharedListForm
        key={`${kind} ${model?.id}`}
        installation={runtime().installationId}
        list={list}
        funds={fundOptions(open)}
      />
    </Page>
  );
}
