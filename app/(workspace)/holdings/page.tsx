import { Upload } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { LeftOutNotice } from "@/components/kit/shell/left-out-notice.server";
import type { RouteProps } from "@/components/kit/shell/pages";
import { BadFilter, FilterBar, LinkButton, optionsOf, Page, Pager } from "@/components/kit/ui";
import { FundBooksTable } from "@/components/supervision/holdings/fund-books-table";
import { NoTradesDialog } from "@/components/supervision/holdings/no-trades-dialog";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { holdingsFilterSchema, listHoldings } from "@/lib/server/supervision/holdings/list-holdings";
import { BOOKKEEPERS } from "@/lib/server/supervision/holdings/store-versions";

export default async function HoldingsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations();
  const { data: filter } = holdingsFilterSchema.safeParse(await searchParams);
  const day = filter && (await listHoldings(actor, filter));
  const mayImport = day && hasRole(actor, ...BOOKKEEPERS);
  const silent = mayImport ? await listOpenFunds(actor, { code: { in: day.withoutTrades } }) : [];
  const actions = mayImport && (
    <>
      <NoTradesDialog date={day.date} funds={silent.map(({ code, name }) => ({ code, name }))} />
      <LinkButton href="/holdings/trades" icon={<Upload />}>
        {t("holdings.trades.import")}
      </LinkButton>
      <LinkButton href="/holdings/import" variant="primary" icon={<Upload />}>
        {t("holdings.import.title")}
      </LinkButton>
    </>
  );
  const lacking = optionsOf(["table", "trades"] as const, (what) => t(`holdings.lacking.${what}`));
  return (
    <Page title={t("holdings.title")} description={t("holdings.description")} actions={actions}>
      <FilterBar
        filters={[
          { name: "date", label: t("valuation.date"), type: "date", defaultValue: day?.date },
          { name: "lacking", label: t("common.status"), options: lacking },
          { name: "fund", label: t("common.fund"), type: "search" },
        ]}
      />
      {day ? (
        <>
          <LeftOutNotice actor={actor} asked={{ fundSearch: filter.fund, date: day.date }} />
          <p>
            {t("holdings.summary", {
              funds: day.funds,
              tables: day.withoutTable.length,
              trades: day.withoutTrades.length,
            })}
          </p>
          <FundBooksTable date={day.date} rows={day.items} own={sideOf(actor)} />
          <Pager next={day.nextCursor} />
        </>
      ) : (
        <BadFilter />
      )}
    </Page>
  );
}
