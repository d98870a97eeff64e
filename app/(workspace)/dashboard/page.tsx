import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { CheckedFilters } from "@/components/instructions/list/checked-filters";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { fundFilter, Page } from "@/components/kit/ui";
import { CutOffCard } from "@/components/work/dashboard/cut-off-card";
import { PerformanceCard } from "@/components/work/dashboard/performance-card";
import { RejectionCard } from "@/components/work/dashboard/rejection-card";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { answerAddress } from "@/lib/server/platform/access/answer-address";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { dashboardQuerySchema, getDashboard, PERIOD_DAYS } from "@/lib/server/work/dashboard/get-dashboard";

const OWN_SIDE_FIRST = { manager: ["manager", "custodian"], custodian: ["custodian", "manager"] } as const;

export const generateMetadata = titled("nav.dashboard");

export default async function DashboardPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor("manager", "custodian");
  const [t, query, funds] = await Promise.all([getTranslations(), searchParams, listOpenFunds(actor)]);
  const { answer, problems } = await answerAddress(dashboardQuerySchema, query, (asked) => getDashboard(actor, asked));
  const period = {
    name: "days",
    label: t("dashboard.period"),
    defaultValue: dashboardQuerySchema.parse({}).days,
    options: PERIOD_DAYS.map((value) => ({ value, label: t("dashboard.days", { days: Number(value) }) })),
  };
  return (
    <Page title={t("nav.dashboard")} badge={<span className="text-muted">{t("dashboard.description")}</span>}>
      <CheckedFilters filters={[fundFilter(t, funds, { className: "w-60" }), period]} problems={problems} />
      {answer && (
        <>
          <CutOffCard side={answer.side} cutOffs={answer.cutOffs} />
          <div className="grid gap-3 xl:grid-cols-2">
            {OWN_SIDE_FIRST[answer.side].map((side) => (
              <PerformanceCard key={side} side={side} performance={answer[side]} />
            ))}
          </div>
          <RejectionCard rejections={answer.rejections} />
        </>
      )}
    </Page>
  );
}
