import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { PlanBadge } from "@/components/accounting/settlement/badges";
import { PlanActions } from "@/components/accounting/settlement/plan-actions";
import { PlanSummary } from "@/components/accounting/settlement/plan-summary";
import {
  PaymentsCard,
  SettlementActions,
  SettlementAlerts,
} from "@/components/accounting/settlement/settlement-pieces";
import { CheckList } from "@/components/instructions/check-list";
import { Alert, Card, DescriptionList, formatMoment, LinkButton, Page, Split } from "@/components/kit/ui";
import { planPath } from "@/lib/domain/accounting/settlement/paths";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { getPlan } from "@/lib/server/accounting/dividends/list-plans";
import { getSettlement } from "@/lib/server/accounting/settlement/get-settlement";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

const step = ({ by, at }: { by: string; at: string }): string => `${by} ${formatMoment(at)}`;

export default async function PlanPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const [t, plan] = await Promise.all([getTranslations(), orNotFound(getPlan(actor, (await params).id))]);
  const { id, status, content, checks, proposed, decided, replacesId } = plan;
  const settlement = status === "confirmed" && (await getSettlement(actor, id));
  return (
    <Page
      title={t("dividends.heading", { fundCode: content.fundCode, date: content.baseDate })}
      description={plan.fundName}
      badge={<PlanBadge status={status} />}
      back={{ href: "/settlement/dividends", label: t("dividends.title") }}
      actions={settlement ? <SettlementActions settlement={settlement} /> : <PlanActions plan={plan} />}
    >
      {settlement && <SettlementAlerts settlement={settlement} />}
      {replacesId && status === "proposed" && (
        <Alert
          tone="warning"
          action={
            <LinkButton size="sm" href={planPath(replacesId)}>
              {t("dividends.openEarlier")}
            </LinkButton>
          }
        >
          {t("dividends.replaces")}
        </Alert>
      )}
      <Split
        aside={
          <>
            <Card flush title={t("dividends.checks")}>
              <CheckList checks={checks} />
            </Card>
            <Card>
              <DescriptionList
                items={[
                  { label: t("dividends.proposedBy"), value: step(proposed) },
                  decided && { label: t("dividends.decidedBy"), value: step(decided) },
                  decided?.reason ? { label: t("common.reason"), value: decided.reason } : null,
                ]}
              />
            </Card>
          </>
        }
      >
        <Card title={t("dividends.plan")}>
          <PlanSummary content={content} />
        </Card>
        {settlement && <PaymentsCard settlement={settlement} />}
      </Split>
    </Page>
  );
}
