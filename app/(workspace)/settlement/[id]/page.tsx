import { redirect } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { StateBadge } from "@/components/accounting/settlement/badges";
import {
  PaymentsCard,
  SettlementActions,
  SettlementAlerts,
} from "@/components/accounting/settlement/settlement-pieces";
import { SumTable } from "@/components/accounting/settlement/sum-table";
import { cashPath } from "@/components/cash/paths";
import type { RouteProps } from "@/components/kit/shell/pages";
import { Amount, Card, Page, Stat, Stats } from "@/components/kit/ui";
import { planPath } from "@/lib/domain/accounting/settlement/paths";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { isZero } from "@/lib/domain/platform/money/money";
import { getSettlement } from "@/lib/server/accounting/settlement/get-settlement";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export default async function SettlementPage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const [t, settlement] = await Promise.all([getTranslations(), orNotFound(getSettlement(actor, (await params).id))]);
  const { id, type, fundCode, fundName, date, currency, net, state, dueTime, clause, payments } = settlement;
  if (type === "DIVIDEND") redirect(planPath(id));
  const isPayable = net.startsWith("-");
  const money = (value: string): ReactNode => <Amount value={value.replace("-", "")} currency={currency} />;
  return (
    <Page
      title={t("settlement.detail.title", { fundCode, date })}
      description={fundName}
      badge={<StateBadge status={state} />}
      back={{ href: "/settlement", label: t("settlement.title") }}
      actions={<SettlementActions settlement={settlement} />}
    >
      <SettlementAlerts settlement={settlement} />
      <Stats>
        <Stat
          label={t(isPayable ? "settlement.payable" : "settlement.receivable")}
          value={money(net)}
          hint={dueTime ? t("settlement.dueBy", { date, time: dueTime }) : date}
        />
        {(isPayable || payments.length > 0) && (
          <Stat label={t("settlement.instructed")} value={money(settlement.instructed)} />
        )}
        {(!isPayable || !isZero(settlement.received)) && (
          <Stat
            label={t("settlement.received")}
            value={money(settlement.received)}
            hint={t("settlement.detail.openExpected")}
            href={`${cashPath(fundCode)}/expected`}
          />
        )}
        <Stat
          label={t("common.difference")}
          value={money(settlement.difference)}
          tone={state === "differs" ? "danger" : "neutral"}
        />
      </Stats>
      <Card flush title={t("settlement.detail.sum")} description={clause && t("instructionDetail.clause", { clause })}>
        <SumTable settlement={settlement} revises={hasRole(actor, "maker")} />
      </Card>
      {(isPayable || payments.length > 0) && <PaymentsCard settlement={settlement} />}
    </Page>
  );
}
