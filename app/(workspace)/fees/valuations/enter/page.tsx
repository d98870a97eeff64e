import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ValuationForm } from "@/components/accounting/valuation/valuation-form";
import { ValuationImport } from "@/components/accounting/valuation/valuation-import";
import type { RouteProps } from "@/components/kit/shell/pages";
import { Alert, BadFilter, Card, FilterBar, LinkButton, Page, Pager } from "@/components/kit/ui";
import { MAX_VALUATION_ROWS, VALUERS } from "@/lib/server/accounting/valuation/enter-valuations";
import { listValuations, valuationFilterSchema } from "@/lib/server/accounting/valuation/list-valuations";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { requireSide } from "@/lib/server/platform/access/party-side";

export default async function EnterValuationsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...VALUERS);
  const t = await getTranslations();
  const { data: filter } = valuationFilterSchema.safeParse(await searchParams);
  const day = filter && (await listValuations(actor, filter));
  return (
    <Page
      title={t("valuation.enter")}
      description={t("valuation.blind")}
      back={{ href: "/fees/valuations", label: t("valuation.byDay") }}
    >
      <Alert
        action={
          <LinkButton href="/holdings/import" size="sm">
            {t("holdings.import.title")}
          </LinkButton>
        }
      >
        {t("holdings.import.instead")}
      </Alert>
      <Card title={t("valuation.import")} description={t("valuation.importHint", { max: MAX_VALUATION_ROWS })}>
        <ValuationImport />
      </Card>
      <Card title={t("valuation.type")} description={t("valuation.typeHint")}>
        <FilterBar
          filters={[
            { name: "date", label: t("valuation.date"), type: "date", defaultValue: day?.date },
            { name: "fund", label: t("common.fund"), type: "search" },
          ]}
        />
        {day ? (
          <ValuationForm key={day.items.map(({ href }) => href).join()} views={day.items} side={requireSide(actor)} />
        ) : (
          <BadFilter />
        )}
        <Pager next={day?.nextCursor} />
      </Card>
    </Page>
  );
}
