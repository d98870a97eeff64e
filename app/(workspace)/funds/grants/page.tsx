import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { FundTabs } from "@/components/agreements/funds/fund-pieces";
import { GrantDialog } from "@/components/agreements/funds/grant-dialog";
import { ActionButton } from "@/components/kit/api";
import { WhoAndWhen } from "@/components/kit/proposals/proposal-pieces";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Badge, FilterBar, fundFilter, Moment, optionsOf, Page, Pager, Table } from "@/components/kit/ui";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { GRANTORS } from "@/lib/server/agreements/grants/grant-audit";
import { grantQuerySchema, listAuditFirms, listGrants } from "@/lib/server/agreements/grants/list-grants";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listOpenFunds } from "@/lib/server/platform/access/funds";

export const generateMetadata = titled("grants.title");

export default async function GrantsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations();
  const query = grantQuerySchema.catch({}).parse(await searchParams);
  const { items, nextCursor } = await listGrants(actor, query);
  const funds = await listOpenFunds(actor);
  const mayGrant = hasRole(actor, ...GRANTORS);
  const statuses = optionsOf(["active", "revoked"], (value) => t(`grants.${value}`));
  return (
    <Page
      title={t("funds.title")}
      description={t("grants.reach")}
      actions={mayGrant && <GrantDialog firms={await listAuditFirms()} funds={funds} />}
    >
      <FundTabs actor={actor} />
      <FilterBar filters={[fundFilter(t, funds), { name: "status", label: t("common.status"), options: statuses }]} />
      <Table
        label={t("grants.title")}
        rows={items}
        empty={t((query.fund ?? query.status) ? "grants.noMatch" : "grants.empty")}
        columns={[
          { header: t("common.fund"), cell: (grant) => grant.fundCode, sub: (grant) => grant.fundName },
          { header: t("grants.firm"), cell: (grant) => grant.auditorName },
          {
            header: t("grants.period"),
            nowrap: true,
            cell: ({ fromDate, toDate }) =>
              t("grants.between", { from: fromDate ?? t("grants.opening"), to: toDate ?? t("grants.noEnd") }),
          },
          {
            header: t("grants.givenBy"),
            cell: ({ side, grantedAt }) => <WhoAndWhen by={t(`common.${side}`)} at={grantedAt} />,
          },
          {
            header: t("common.status"),
            cell: ({ revokedAt }) => (
              <Badge tone={revokedAt ? "neutral" : "success"} dot>
                {t(revokedAt ? "grants.revoked" : "grants.active")}
              </Badge>
            ),
            sub: ({ revokedAt }) => revokedAt && <Moment value={revokedAt} />,
          },
          mayGrant && {
            header: t("common.actions"),
            cell: ({ id, side, revokedAt, auditorName, fundCode }) =>
              !revokedAt &&
              side === actor.organisationKind && (
                <ActionButton
                  label={t("grants.revoke")}
                  size="sm"
                  variant="danger"
                  path={`/audit-grants/${id}/revoke`}
                  confirm={t("grants.revokeHint", { firm: auditorName, fund: fundCode })}
                />
              ),
          },
        ]}
      />
      <Pager next={nextCursor} />
    </Page>
  );
}
