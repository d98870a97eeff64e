import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { CheckedFilters } from "@/components/instructions/list/checked-filters";
import { ExportButton } from "@/components/kit/files/export-button";
import { LeftOutNotice } from "@/components/kit/shell/left-out-notice.server";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Card, EmptyState, Page, PagedList, TextLink } from "@/components/kit/ui";
import { breachFilters } from "@/components/supervision/breaches/breach-filters";
import { BreachBadges } from "@/components/supervision/breaches/breach-pieces";
import { BreachTimeline } from "@/components/supervision/breaches/breach-timeline";
import { nameLimit, type Say } from "@/lib/domain/agreements/limits/describe-limit";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { answerAddress } from "@/lib/server/platform/access/answer-address";
import { listRunningFunds } from "@/lib/server/platform/access/funds";
import { breachReportFilterSchema, reportBreaches } from "@/lib/server/supervision/breaches/breach-history";

export const generateMetadata = titled("breaches.report.title");

export default async function BreachReportPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const [t, funds, query] = await Promise.all([getTranslations(), listRunningFunds(actor), searchParams]);
  const { answer, problems } = await answerAddress(breachReportFilterSchema, query, (asked) =>
    reportBreaches(actor, asked),
  );
  const cards = answer?.items.map((breach) => (
    <Card
      key={breach.id}
      title={<TextLink href={`/breaches/${breach.id}`}>{breach.number}</TextLink>}
      description={[breach.fundName, nameLimit(breach.limit, t as Say), breach.first.name].filter(Boolean).join(" · ")}
      actions={<BreachBadges breach={breach} />}
    >
      <BreachTimeline breach={breach} />
    </Card>
  ));
  return (
    <Page
      title={t("breaches.report.title")}
      description={t("breaches.report.description")}
      back={{ href: "/breaches", label: t("breaches.title") }}
    >
      <CheckedFilters filters={breachFilters(t, funds)} problems={problems}>
        {answer && <ExportButton path="/exports/breach-report" />}
      </CheckedFilters>
      {answer && (
        <>
          <LeftOutNotice actor={actor} asked={query} />
          <PagedList page={answer}>
            {({ length }) => (length > 0 ? cards : <EmptyState title={t("breaches.none")} />)}
          </PagedList>
        </>
      )}
    </Page>
  );
}
