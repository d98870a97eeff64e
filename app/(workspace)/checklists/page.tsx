import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { LeftOutNotice } from "@/components/kit/shell/left-out-notice.server";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { type Filter, FilterBar, fundFilter, Page, PagedList, Section } from "@/components/kit/ui";
import { DueTable, SignedTable } from "@/components/supervision/checklists/checklist-tables";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { CHECKLIST_SIGNERS } from "@/lib/domain/supervision/checklists/checklist";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { listDueChecklists } from "@/lib/server/supervision/checklists/due-checklists";
import { checklistFilterSchema, listChecklists } from "@/lib/server/supervision/checklists/list-checklists";

export const generateMetadata = titled("nav.checklists");

export default async function ChecklistsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const [t, funds, due] = await Promise.all([getTranslations(), listOpenFunds(actor), listDueChecklists(actor)]);
  const { data: filter } = checklistFilterSchema.safeParse(await searchParams);
  const signed = filter && (await orNotFound(listChecklists(actor, filter)));
  const filters: Filter[] = [
    fundFilter(t, funds),
    { name: "from", label: t("checklists.endsFrom"), type: "date" },
    { name: "to", label: t("checklists.endsTo"), type: "date" },
    {
      name: "with",
      label: t("checklists.finding"),
      options: [{ value: "exceptions", label: t("checklists.withExceptions") }],
    },
  ];
  return (
    <Page title={t("nav.checklists")} description={t("checklists.description")}>
      {hasRole(actor, "custodian") && <DueTable due={due} maySign={hasRole(actor, ...CHECKLIST_SIGNERS)} />}
      <Section title={t("checklists.history")}>
        <FilterBar filters={filters} />
        <LeftOutNotice actor={actor} asked={filter ?? {}} />
        <PagedList page={signed}>{(items) => <SignedTable checklists={items} />}</PagedList>
      </Section>
    </Page>
  );
}
