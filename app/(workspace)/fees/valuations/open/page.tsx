import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { FeesPage } from "@/components/fees/fees-page";
import { Pager } from "@/components/ui";
import { ValuationTable } from "@/components/valuation/valuation-table";
import { FUND_READERS } from "@/lib/domain/people/actor";
import { requireActor } from "@/lib/server/auth/current-actor";
import { listOpenValuations, openFilterSchema } from "@/lib/server/valuation/list-valuations";
import { enterHrefFor, type ListProps } from "../../list-page";

export default async function OpenValuationsPage({ searchParams }: ListProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations("valuation");
  const { data: filter } = openFilterSchema.safeParse(await searchParams);
  const open = filter && (await listOpenValuations(actor, filter));
  return (
    <FeesPage enterHref={enterHrefFor(actor)}>
      {open && (
        <>
          <ValuationTable label={t("open")} views={open.items} empty={t("openEmpty")} />
          <Pager next={open.nextCursor} />
        </>
      )}
    </FeesPage>
  );
}
