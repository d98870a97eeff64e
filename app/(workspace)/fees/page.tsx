import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { FeeTable } from "@/components/fees/fee-table";
import { FeesPage } from "@/components/fees/fees-page";
import { Pager } from "@/components/ui";
import { beijingDate } from "@/lib/domain/calendar/time";
import { monthBefore, monthOf } from "@/lib/domain/fees/months";
import { FUND_READERS } from "@/lib/domain/people/actor";
import { requireActor } from "@/lib/server/auth/current-actor";
import { feeFilterSchema, listFees } from "@/lib/server/fees/list-fees";
import { now } from "@/lib/server/platform/runtime";
import { enterHrefFor, type ListProps } from "./list-page";

export default async function FeeListPage({ searchParams }: ListProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations("fees");
  const { data: filter } = feeFilterSchema.safeParse(await searchParams);
  const fees = filter && (await listFees(actor, filter));
  const defaultValue = monthBefore(monthOf(beijingDate(await now())));
  return (
    <FeesPage
      enterHref={enterHrefFor(actor)}
      filters={[{ name: "month", label: t("month"), placeholder: "YYYY-MM", defaultValue }]}
    >
      {fees && (
        <>
          <FeeTable fees={fees.items} />
          <Pager next={fees.nextCursor} />
        </>
      )}
    </FeesPage>
  );
}
