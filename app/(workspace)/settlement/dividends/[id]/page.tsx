import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { PlanSummary } from "@/components/accounting/settlement/plan-summary";
import {
  PaymentsCard,
  SettlementActions,
  SettlementAlerts,
} from "@/components/accounting/settlement/settlement-pieces";
import { CheckList } from "@/components/instructions/check-list";
import { ProposalActions } from "@/components/kit/proposals/proposal-actions";
import { ProposalBadge, ProposalRecord, StoppedAlert } from "@/components/kit/proposals/proposal-pieces";
import type { RouteProps } from "@/components/kit/shell/pages";
import { Alert, Card, LinkButton, Page, Split } from "@/components/kit/ui";
import { DIVIDEND } from "@/lib/domain/accounting/settlement/dividend";
import { planPath } from "@/lib/domain/accounting/settlement/paths";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { getPlan } from "@/lib/server/accounting/dividends/list-plans";
import { getSettlement } from "@/lib/server/accounting/settlement/get-settlement";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export default async function PlanPage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const [t, plan] = await Promise.all([getTranslations(), orNotFound(getPlan(actor, (await params).id))]);
  const { id, status, content, checks, replacesId } = plan;
  const settlement = status === "confirmed" && (await getSettlement(actor, id));
  return (
    <Page
      title={t("dividends.heading", { fundCode: content.fundCode, date: content.baseDate })}
      description={plan.fundName}
      badge={<ProposalBadge rules={DIVIDEND} status={status} />}
      back={{ href: "/settlement/dividends", label: t("dividends.title") }}
      actions={
        settlement ? (
          <SettlementActions settlement={settlement} />
        ) : (
          <ProposalActions
            rules={DIVIDEND}
            proposal={plan}
            summary={<PlanSummary content={content} />}
            confirm={{
              label: t("dividends.confirm"),
              hint: t("dividends.confirmHint"),
              success: t("dividends.confirmed"),
            }}
          />
        )
      }
    >
      <StoppedAlert proposal={plan} />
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
              <ProposalRecord proposal={plan} />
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
