import { Plus, Upload } from "lucide-react";
import { redirect } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { FilterBar, LinkButton, Page, PagedList } from "@/components/kit/ui";
import { FactDialog } from "@/components/supervision/facts/fact-dialog";
import { FactTabs } from "@/components/supervision/facts/fact-tabs";
import { SubjectFacts } from "@/components/supervision/facts/subject-facts";
import { SubjectTable } from "@/components/supervision/facts/subject-table";
import { FACTS } from "@/lib/domain/agreements/limits/vocabulary";
import { hasRole, PARTIES } from "@/lib/domain/platform/actor";
import { dateText } from "@/lib/domain/platform/text";
import { STATED_FACTS } from "@/lib/domain/supervision/facts/stated-facts";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { currentDay } from "@/lib/server/supervision/facts/current-day";
import {
  factFilterSchema,
  getSubject,
  listSubjects,
  subjectQuerySchema,
} from "@/lib/server/supervision/facts/list-facts";
import { FACT_KEEPERS } from "@/lib/server/supervision/facts/state-facts";

export const generateMetadata = titled("nav.facts");

/** `?subject=…&fact=…&date=…` opens the form for a fact that was missing on that day. */
export default async function FactsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...PARTIES);
  const [t, query] = await Promise.all([getTranslations(), searchParams]);
  if (query.fact === "inPool" || query.fact === "inTheme") redirect("/facts/pools");
  const from = hasRole(actor, ...FACT_KEEPERS)
    ? (dateText.safeParse(query.date).data ?? (await currentDay(actor)))
    : undefined;
  const { subject, fund } = subjectQuerySchema.safeParse(query).data ?? {};
  if (subject || fund) {
    const wanted = STATED_FACTS.find((fact) => fact === query.fact);
    const isOfFund = wanted ? FACTS[wanted].about === "fund" : !subject;
    const view = await orNotFound(getSubject(actor, isOfFund || !subject ? { fund: fund || subject } : { subject }));
    return <SubjectFacts view={view} wanted={isOfFund === Boolean(view.fundCode) ? wanted : undefined} from={from} />;
  }
  const { data: filter } = factFilterSchema.safeParse(query);
  const page = filter && (await listSubjects(actor, filter));
  const actions = from && (
    <>
      <FactDialog icon={<Plus />} label={t("facts.add")} from={from} />
      <LinkButton variant="primary" icon={<Upload />} href="/facts/import">
        {t("facts.import")}
      </LinkButton>
    </>
  );
  return (
    <Page title={t("nav.facts")} description={t("facts.description")} actions={actions}>
      <FactTabs />
      <FilterBar filters={[{ name: "q", label: t("facts.search"), type: "search" }]} />
      <PagedList page={page}>{(rows) => <SubjectTable rows={rows} linked />}</PagedList>
    </Page>
  );
}
