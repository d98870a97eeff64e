import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Card, Page } from "@/components/ui";
import { Comparison, Differences, History, PublishDialog } from "@/components/valuation/comparison";
import { ValuationForm } from "@/components/valuation/valuation-form";
import { ValuationBadges } from "@/components/valuation/valuation-table";
import { FUND_READERS, hasDuty } from "@/lib/domain/people/actor";
import { orNotFound } from "@/lib/server/access/or-not-found";
import { requireSide } from "@/lib/server/access/party-side";
import { requireActor } from "@/lib/server/auth/current-actor";
import { VALUERS } from "@/lib/server/valuation/enter-valuations";
import { getValuation, type ValuationAddress } from "@/lib/server/valuation/get-valuation";
import { PUBLISHERS } from "@/lib/server/valuation/publish-valuation";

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
      actions={hasDuty(actor, ...PUBLISHERS) && <PublishDialog detail={detail} />}
    >
      <Differences detail={detail} />
      <Comparison detail={detail} />
      {hasDuty(actor, ...VALUERS) && (
        <Card title={t("ownFigures")} description={t("blind")}>
          <ValuationForm key={detail.href} views={[detail]} side={requireSide(actor)} />
        </Card>
      )}
      <History detail={detail} />
    </Page>
  );
}
