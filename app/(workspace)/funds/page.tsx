import { Plus } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { EndingBadge } from "@/components/agreements/fund-life/fund-life";
import { FundBadge, FundTabs } from "@/components/agreements/funds/fund-pieces";
import { ExportButton } from "@/components/kit/files/export-button";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Badge, FilterBar, LinkButton, Page, Pager, partyFilters, Table } from "@/components/kit/ui";
import { TERMS_ADMINS } from "@/lib/domain/agreements/terms/change";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { liquidationsSeenBy } from "@/lib/server/agreements/fund-life/get-fund-life";
import { fundQuerySchema, listFunds } from "@/lib/server/agreements/funds/list-funds";
import { fundsAwaitingChange } from "@/lib/server/agreements/terms/list-changes";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listOtherParties } from "@/lib/server/platform/access/other-parties";

export const generateMetadata = titled("funds.title");

export default async function FundsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations();
  const query = fundQuerySchema.catch({}).parse(await searchParams);
  const { items, nextCursor } = await listFunds(actor, query);
  const ids = items.map(({ id }) => id);
  const [changing, liquidations] = await Promise.all([fundsAwaitingChange(actor, ids), liquidationsSeenBy(actor, ids)]);
  return (
    <Page
      title={t("funds.title")}
      description={t("funds.description")}
      actions={
        <>
          {hasRole(actor, ...TERMS_ADMINS) && (
            <LinkButton href="/funds/terms">{t("termsChanges.many.title")}</LinkButton>
          )}
          {hasRole(actor, ...TERMS_ADMINS) && <LinkButton href="/funds/import">{t("fundImport.title")}</LinkButton>}
          {hasRole(actor, ...TERMS_ADMINS) && (
            <LinkButton href="/funds/new" variant="primary" icon={<Plus />}>
              {t("funds.propose")}
            </LinkButton>
          )}
        </>
      }
    >
      <FundTabs actor={actor} />
      <FilterBar
        filters={[
          { name: "q", label: t("funds.search"), type: "search" },
          ...partyFilters(t, actor.organisationKind, await listOtherParties(actor)),
        ]}
      >
        <ExportButton path="/exports/funds" />
      </FilterBar>
      <Table
        label={t("funds.title")}
        rows={items}
        rowHref={(fund) => `/funds/${fund.code}`}
        empty={t(query.q || query.party ? "funds.noMatch" : "funds.empty")}
        columns={[
          { header: t("funds.code"), nowrap: true, cell: (fund) => fund.code },
          { header: t("funds.name"), cell: (fund) => fund.name },
          actor.organisationKind !== "manager" && { header: t("common.manager"), cell: (fund) => fund.managerName },
          actor.organisationKind !== "custodian" && {
            header: t("common.custodian"),
            cell: (fund) => fund.custodianName,
          },
          { header: t("common.currency"), cell: (fund) => fund.currencies.join(" ") || "—" },
          {
            header: t("common.status"),
            cell: (fund) => (
              <>
                {fund.closedOn || fund.id in liquidations ? (
                  <EndingBadge {...fund} />
                ) : (
                  <FundBadge status={fund.status} />
                )}{" "}
                {changing.includes(fund.id) && <Badge tone="warning">{t("termsChanges.pendingBadge")}</Badge>}
              </>
            ),
          },
        ]}
      />
      <Pager next={nextCursor} />
    </Page>
  );
}
