import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { DayAlerts } from "@/components/accounting/exceptions/day-alerts";
import { Comparison, Differences, History, PublishDialog } from "@/components/accounting/valuation/comparison";
import { ValuationForm } from "@/components/accounting/valuation/valuation-form";
import { ValuationBadges } from "@/components/accounting/valuation/valuation-table";
import { Card, Page } from "@/components/kit/ui";
import { FUND_READERS, hasRole, PARTIES } from "@/lib/domain/platform/actor";
import { beijingDate } from "@/lib/domain/platform/time";
import { VALUERS } from "@/lib/server/accounting/valuation/enter-valuations";
import { getValuation, type ValuationAddress } from "@/lib/server/accounting/valuation/get-valuation";
import { PUBLISHERS } from "@/lib/server/accounting/valuation/publish-valuation";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { now } from "@/lib/server/platform/runtime";

export default async function ValuationPage({ params }: { params: Promise<ValuationAddress> }): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations("valuation");
  const detail = await orNotFound(getValuation(actor, await params));
  return (
    <Page
      title={`${detail.fundCode} · ${detail.date}`}
      description={detail.fundName}
      badge={<ValuationBadges view={detail} />}
      back={{ href: `/fees/valuations?date=${detail.date}`, label: t("byDay") }}
      actions={hasRole(actor, ...PUBLISHERS) && <PublishDialog detail={detail} />}
    >
      <Differences detail={detail} />
      <DayAlerts detail={detail} today={hasRole(actor, ...PARTIES) ? beijingDate(now()) : undefined} />
      <Comparison detail={detail} />
      {hasRole(actor, ...VALUERS) && (
        <Card title={t("ownFigures")} description={t("blind")}>
          <ValuationForm key={detail.href} views={[detail]} side={requireSide(actor)} />
        </Card>
      )}
      <History detail={detail} />
    </Page>
  );
}
