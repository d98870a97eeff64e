import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ExceptionTools } from "@/components/accounting/exceptions/exception-tools.server";
import { FeesPage } from "@/components/accounting/fees/fees-page";
import { enterHrefFor } from "@/components/accounting/fees/list-page.server";
import { ValuationTable } from "@/components/accounting/valuation/valuation-table";
import type { RouteProps } from "@/components/kit/shell/pages";
import { Pager } from "@/components/kit/ui";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { listOpenValuations, openFilterSchema } from "@/lib/server/accounting/valuation/list-valuations";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export default async function OpenValuationsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations("valuation");
  const { data: filter } = openFilterSchema.safeParse(await searchParams);
  const open = filter && (await listOpenValuations(actor, filter));
  return (
    <FeesPage enterHref={enterHrefFor(actor)} tools={<ExceptionTools actor={actor} />}>
      {open && (
        <>
          <ValuationTable label={t("open")} views={open.items} empty={t("openEmpty")} />
          <Pager next={open.nextCursor} />
        </>
      )}
    </FeesPage>
  );
}
