import clsx from "clsx";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ReportTable } from "@/components/audit/workbench/report-table";
import { CheckedFilters } from "@/components/instructions/list/checked-filters";
import { ExportButton } from "@/components/kit/files/export-button";
import { LeftOutNotice } from "@/components/kit/shell/left-out-notice.server";
import type { RouteProps } from "@/components/kit/shell/pages";
import { Card, fundFilter, Link, Pager, periodFilters } from "@/components/kit/ui";
import { listHref } from "@/components/kit/ui/format";
import { AuditorNews } from "@/components/work/home/auditor-news.server";
import { REPORTS } from "@/lib/domain/audit/reports";
import { wordsIn } from "@/lib/i18n/words";
import { findReport } from "@/lib/server/audit/workbench/find-report";
import { reportFilterSchema } from "@/lib/server/audit/workbench/report";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { answerAddress } from "@/lib/server/platform/access/answer-address";
import { listOpenFunds } from "@/lib/server/platform/access/funds";

export default async function ReportsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor("auditor");
  const [t, query, funds] = await Promise.all([getTranslations(), searchParams, listOpenFunds(actor)]);
  const chosen = REPORTS.find((name) => name === query.report) ?? REPORTS[0];
  const title = t(`audit.reports.${chosen}.title`);
  const { answer, problems } = await answerAddress(reportFilterSchema, query, async ({ cursor, ...filter }) => ({
    filter,
    counts: await Promise.all(REPORTS.map((name) => findReport(name).count(actor, filter))),
    page: await findReport(chosen).page(actor, { ...filter, cursor }, wordsIn(await getLocale())),
  }));
  return (
    <>
      <AuditorNews actor={actor} />
      <CheckedFilters
        filters={[fundFilter(t, funds, { type: "multi-picker", className: "w-60" }), ...periodFilters(t)]}
        problems={problems}
      >
        {answer && <ExportButton path={`/exports/audit/reports/${chosen}`} filter={{ report: undefined }} />}
      </CheckedFilters>
      {answer && (
        <>
          <LeftOutNotice actor={actor} asked={answer.filter} />
          <nav
            aria-label={t("audit.tabs.reports")}
            className="grid grid-cols-[repeat(auto-fit,minmax(8rem,1fr))] gap-2"
          >
            {REPORTS.map((report, index) => (
              <Link
                key={report}
                href={listHref("/audit", { ...answer.filter, report })}
                aria-current={report === chosen ? "true" : undefined}
                className={clsx(
                  "rounded-md border px-3 py-2 hover:border-primary",
                  report === chosen ? "border-primary bg-primary-soft" : "bg-surface",
                )}
              >
                <span className="block text-muted">{t(`audit.reports.${report}.title`)}</span>
                <span className="text-xl font-semibold tabular-nums">{answer.counts[index]}</span>
              </Link>
            ))}
          </nav>
          <Card title={title} description={t(`audit.reports.${chosen}.about`)} flush>
            <ReportTable label={title} lines={answer.page.items} />
          </Card>
          <Pager next={answer.page.nextCursor} />
        </>
      )}
    </>
  );
}
