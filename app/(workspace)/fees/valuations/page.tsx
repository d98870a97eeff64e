import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { FeesPage } from "@/components/fees/fees-page";
import { Pager } from "@/components/ui";
import { ValuationTable } from "@/components/valuation/valuation-table";
import { FUND_READERS } from "@/lib/domain/people/actor";
import { requireActor } from "@/lib/server/auth/current-actor";
import { listValuations, valuationFilterSchema } from "@/lib/server/valuation/list-valuations";
import { enterHrefFor, type ListProps } from "../list-page";

export default async function ValuationsPage({ searchParams }: ListProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations("valuation");
  const { data: filter } = valuationFilterSchema.safeParse(await searchParams);
  const day = filter && (await listValuations(actor, filter));
  return (
    <FeesPage
      enterHref={enterHrefFor(actor, day?.date)}
      filters={[{ name: "date", label: t("date"), type: "date", defaultValue: day?.date }]}
    >
      {day && (
        <>
          <ValuationTable label={t("byDay")} views={day.items} empty={t("noFunds")} />
          <Pager next={day.nextCursor}>{t("blind")}</Pager>
        </>
      )}
    </FeesPage>
  );
}
