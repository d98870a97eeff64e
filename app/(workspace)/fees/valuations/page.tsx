import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ExceptionTools } from "@/components/accounting/exceptions/exception-tools.server";
import { FeesPage } from "@/components/accounting/fees/fees-page";
import { enterHrefFor } from "@/components/accounting/fees/list-page.server";
import { ValuationTable } from "@/components/accounting/valuation/valuation-table";
import { LeftOutNotice } from "@/components/kit/shell/left-out-notice.server";
import type { RouteProps } from "@/components/kit/shell/pages";
import { Pager } from "@/components/kit/ui";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { listValuations, valuationFilterSchema } from "@/lib/server/accounting/valuation/list-valuations";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export default async function ValuationsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations("valuation");
  const { data: filter } = valuationFilterSchema.safeParse(await searchParams);
  const day = filter && (await listValuations(actor, filter));
  return (
    <FeesPage
      enterHref={enterHrefFor(actor, day?.date)}
      tools={<ExceptionTools actor={actor} />}
      filters={[{ name: "date", label: t("date"), type: "date", defaultValue: day?.date }]}
    >
      {day && (
        <>
          <LeftOutNotice actor={actor} asked={{ fundSearch: filter.fund, date: day.date }} />
          <ValuationTable label={t("byDay")} views={day.items} empty={t("noFunds")} />
          <Pager next={day.nextCursor}>{t("blind")}</Pager>
        </>
      )}
    </FeesPage>
  );
}
