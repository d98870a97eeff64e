import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { CheckedFilters } from "@/components/instructions/list/checked-filters";
import { ExportButton } from "@/components/kit/files/export-button";
import { LeftOutNotice } from "@/components/kit/shell/left-out-notice.server";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { LinkButton, optionsOf, Page, PagedList } from "@/components/kit/ui";
import { breachFilters } from "@/components/supervision/breaches/breach-filters";
import { BreachTable } from "@/components/supervision/breaches/breach-table";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { answerAddress } from "@/lib/server/platform/access/answer-address";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { BREACH_TASKS, breachFilterSchema, listBreaches } from "@/lib/server/supervision/breaches/list-breaches";

export const generateMetadata = titled("breaches.title");

export default async function BreachesPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const [t, funds, query] = await Promise.all([getTranslations(), listOpenFunds(actor), searchParams]);
  const { answer, problems } = await answerAddress(breachFilterSchema, query, (filter) => listBreaches(actor, filter));
  const tasks = optionsOf(BREACH_TASKS, (task) => t(`breaches.nextSteps.${task}`));
  const filters = breachFilters(t, funds).map((filter) => ({ ...filter, more: filter.type === "date" }));
  return (
    <Page
      title={t("breaches.title")}
      description={t("breaches.description")}
      actions={<LinkButton href="/breaches/report">{t("breaches.report.title")}</LinkButton>}
    >
      <CheckedFilters
        filters={[...filters, { name: "task", label: t("breaches.task"), options: tasks }]}
        problems={problems}
      >
        {answer && <ExportButton path="/exports/breaches" />}
      </CheckedFilters>
      {answer && (
        <>
          <LeftOutNotice actor={actor} asked={query} />
          <PagedList page={answer}>{(items) => <BreachTable breaches={items} />}</PagedList>
        </>
      )}
    </Page>
  );
}
