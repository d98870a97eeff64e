import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ConfirmFees } from "@/components/accounting/fees/confirm-fees";
import { monthFilters } from "@/components/accounting/fees/list-page.server";
import { ExportButton } from "@/components/kit/files/export-button";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { BadFilter, Card, FilterBar, Page, TextLink } from "@/components/kit/ui";
import { FEE_CONFIRMERS } from "@/lib/domain/instructions/debts/fee-payment";
import { feesOfMonth, monthFilterSchema } from "@/lib/server/accounting/fees/list-fees";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export const generateMetadata = titled("feeMonths.confirm.title");

const UNSETTLED = ["toAgree", "held", "noAccount", "toConfirm", "drafted", "unpaid", "accruing"] as const;

export default async function ConfirmFeesPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FEE_CONFIRMERS);
  const t = await getTranslations();
  const { data: filter } = monthFilterSchema.safeParse(await searchParams);
  if (!filter) return <BadFilter />;
  const { month, items } = await feesOfMonth(actor, filter);
  const kept = { month, ...(filter.fund && { fund: filter.fund }), ...(filter.type && { type: filter.type }) };
  const others = UNSETTLED.map((state) => ({
    state,
    count: items.filter((fee) => fee.state === state && fee.action !== "confirm").length,
  })).filter(({ count }) => count > 0);
  return (
    <Page
      title={t("feeMonths.confirm.title")}
      description={t("feeMonths.confirm.hint")}
      back={{ href: `/fees?month=${month}`, label: t("fees.list") }}
    >
      <FilterBar filters={[...(await monthFilters(month)), { name: "fund", label: t("common.fund"), type: "search" }]}>
        <ExportButton path="/exports/fees" />
      </FilterBar>
      {others.length > 0 && (
        <Card title={t("feeMonths.confirm.others")}>
          <ul className="grid gap-x-6 gap-y-1 lg:grid-cols-2">
            {others.map(({ state, count }) => (
              <li key={state}>
                <TextLink href={`/fees?${new URLSearchParams({ ...kept, state })}`}>
                  {t("feeMonths.counted", { count, more: 0 })}
                </TextLink>{" "}
                {t(`feeMonths.confirm.why.${state}`)}
              </li>
            ))}
          </ul>
        </Card>
      )}
      <ConfirmFees fees={items.filter(({ action }) => action === "confirm")} />
    </Page>
  );
}
