import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { FeeTable } from "@/components/accounting/fees/fee-table";
import { FeesPage } from "@/components/accounting/fees/fees-page";
import { enterHrefFor } from "@/components/accounting/fees/list-page.server";
import type { RouteProps } from "@/components/kit/shell/pages";
import { optionsOf, Pager } from "@/components/kit/ui";
import { monthBefore, monthOf } from "@/lib/domain/instructions/debts/fee-months";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { beijingDate } from "@/lib/domain/platform/time";
import { feeFilterSchema, listFees } from "@/lib/server/accounting/fees/list-fees";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { now } from "@/lib/server/platform/runtime";

const MONTHS_OFFERED = 60;

export default async function FeeListPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations("fees");
  const { data: filter } = feeFilterSchema.safeParse(await searchParams);
  const fees = filter && (await listFees(actor, filter));
  const thisMonth = monthOf(beijingDate(now()));
  const months = [thisMonth];
  while (months.length < MONTHS_OFFERED) months.push(monthBefore(months.at(-1) ?? thisMonth));
  const options = optionsOf([...new Set([...months, fees?.month ?? thisMonth])]);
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
