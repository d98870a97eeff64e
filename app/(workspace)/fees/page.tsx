import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { FeeTable } from "@/components/accounting/fees/fee-table";
import { FeesPage } from "@/components/accounting/fees/fees-page";
import { enterHrefFor, monthFilters } from "@/components/accounting/fees/list-page.server";
import { ExportButton } from "@/components/kit/files/export-button";
import type { RouteProps } from "@/components/kit/shell/pages";
import { Alert, Amount, LinkButton, optionsOf, Pager } from "@/components/kit/ui";
import { FEE_STATES } from "@/lib/domain/accounting/fees/view";
import { FEE_CONFIRMERS } from "@/lib/domain/instructions/debts/fee-payment";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { feeFilterSchema, listFees } from "@/lib/server/accounting/fees/list-fees";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export default async function FeeListPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations();
  const { data: filter } = feeFilterSchema.safeParse(await searchParams);
  const fees = filter && (await listFees(actor, filter));
  const states = optionsOf(FEE_STATES, (state) => t(`fees.states.${state}`));
  const tools = fees && (
    <>
      <ExportButton path="/exports/fees" />
      {hasRole(actor, ...FEE_CONFIRMERS) && (
        <LinkButton href={`/fees/confirm?month=${fees.month}`}>{t("feeMonths.confirm.title")}</LinkButton>
      )}
    </>
  );
  return (
    <FeesPage
      enterHref={enterHrefFor(actor)}
      filters={[...(await monthFilters(fees?.month)), { name: "state", label: t("common.status"), options: states }]}
      tools={tools}
    >
      {fees && (
        <>
          {fees.notGranted.length > 0 && (
            <Alert tone="warning">{t("feeMonths.notGranted", { funds: fees.notGranted.join(", ") })}</Alert>
          )}
          {fees.totals.map(({ currency, count, amount }) => (
            <p key={currency} className="flex flex-wrap items-baseline gap-x-2">
              {t("feeMonths.total")}
              <Amount value={amount} currency={currency} showCurrency className="text-base font-semibold" />
              <span className="text-muted">{t("feeMonths.counted", { count, more: fees.count - count })}</span>
            </p>
          ))}
          <FeeTable fees={fees.items} />
          <Pager next={fees.nextCursor} />
        </>
      )}
    </FeesPage>
  );
}
