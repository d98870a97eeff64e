import { Plus } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { NoticeSince, NoticeTable, NoticeTabs } from "@/components/agreements/notices/notice-table";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Badge, Card, FilterBar, LinkButton, Page, Pager, partyFilters, Table, TextLink } from "@/components/kit/ui";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { inAnyPlace } from "@/lib/domain/platform/one-sided";
import { beijingDate } from "@/lib/domain/platform/time";
import { fundQuerySchema, listFunds } from "@/lib/server/agreements/funds/list-funds";
import { listNotices } from "@/lib/server/agreements/notices/list-notices";
import { withStandings } from "@/lib/server/agreements/notices/standings";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listOtherParties } from "@/lib/server/platform/access/other-parties";
import { now } from "@/lib/server/platform/runtime";

export const generateMetadata = titled("notices.title");

export default async function NoticesPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations();
  const query = fundQuerySchema.catch({}).parse(await searchParams);
  const [page, awaiting, originals] = await Promise.all([
    listFunds(actor, { ...query, status: "open" }),
    listNotices(actor, { status: "proposed" }),
    listNotices(actor, { original: "awaited" }),
  ]);
  const funds = await withStandings(
    actor,
    page.items.filter(({ closedOn }) => !closedOn),
  );
  const today = beijingDate(now());
  const mayRegister = hasRole(inAnyPlace(actor), "managerAdmin");
  // An auditor may simply not have been granted the notice in force.
  const none = actor.organisationKind === "auditor" ? "—" : <Badge tone="danger">{t("notices.noneInForce")}</Badge>;

  return (
    <Page
      title={t("notices.title")}
      description={t("notices.description")}
      actions={
        mayRegister && (
          <LinkButton href="/notices/new" variant="primary" icon={<Plus />}>
            {t("notices.register")}
          </LinkButton>
        )
      }
    >
      <NoticeTabs />
      {awaiting.items.length > 0 && (
        <Card title={t("notices.awaiting")} flush>
          <NoticeTable label={t("notices.awaiting")} notices={awaiting.items} today={today} />
        </Card>
      )}
      {originals.items.length > 0 && (
        <Card title={t("noticeChanges.originalsAwaited")} flush>
          <NoticeTable label={t("noticeChanges.originalsAwaited")} notices={originals.items} today={today} />
        </Card>
      )}
      <FilterBar
        filters={[
          { name: "q", label: t("funds.search"), type: "search" },
          ...partyFilters(t, actor.organisationKind, await listOtherParties(actor)),
        ]}
      />
      <Table
        label={t("notices.byFund")}
        rows={funds}
        empty={t(query.q ? "funds.noMatch" : "funds.empty")}
        columns={[
          {
            header: t("common.fund"),
            cell: (fund) => <TextLink href={`/funds/${fund.code}`}>{fund.code}</TextLink>,
            sub: (fund) => fund.name,
          },
          actor.organisationKind === "manager"
            ? { header: t("common.custodian"), cell: (fund) => fund.custodianName }
            : { header: t("common.manager"), cell: (fund) => fund.managerName },
          {
            header: t("notices.inForce"),
            cell: (fund) => (fund.inForce ? <NoticeSince notice={fund.inForce} /> : none),
          },
          { header: t("notices.next"), cell: (fund) => (fund.next ? <NoticeSince notice={fund.next} /> : "—") },
          mayRegister && {
            header: t("common.actions"),
            cell: (fund) => (
              <LinkButton size="sm" href={`/notices/new?fundCode=${fund.code}`}>
                {t("notices.change")}
              </LinkButton>
            ),
          },
        ]}
      />
      <Pager next={page.nextCursor} />
    </Page>
  );
}
