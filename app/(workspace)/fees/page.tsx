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

const MONTHS_OFFERED = 60;

export default async function FeeListPage({ searchParams }: ListProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations("fees");
  const { data: filter } = feeFilterSchema.safeParse(await searchParams);
  const fees = filter && (await listFees(actor, filter));
  const thisMonth = monthOf(beijingDate(await now()));
  const months = [thisMonth];
  while (months.length < MONTHS_OFFERED) months.push(monthBefore(months.at(-1) ?? thisMonth));
  const options = [...new Set([...months, fees?.month ?? thisMonth])].map((value) => ({ value, label: value }));
  return (
    <FeesPage
      enterHref={enterHrefFor(actor)}
      filters={[{ name: "month", label: t("month"), options, defaultValue: monthBefore(thisMonth) }]}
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
