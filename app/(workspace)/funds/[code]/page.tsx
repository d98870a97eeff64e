import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { EndingAlert, EndingBadge, FundLifeCard } from "@/components/agreements/fund-life/fund-life";
import { FundActions, ProposalState } from "@/components/agreements/funds/fund-actions";
import { AccountList, AgreementLink, FundBadge } from "@/components/agreements/funds/fund-pieces";
import { SavePreset } from "@/components/agreements/presets/preset-dialogs";
import { NoticeSince } from "@/components/agreements/notices/notice-table";
import { DeadlinePreview } from "@/components/agreements/terms/deadline-preview";
import { OfferNotice } from "@/components/agreements/terms/offer-notice.server";
import { PendingChange, TermsHistory } from "@/components/agreements/terms/terms-history";
import { TermsInWords } from "@/components/agreements/terms/terms-in-words";
import { cashPath } from "@/components/cash/paths";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Alert, Badge, Card, DescriptionList, LinkButton, Moment, Page, Split, TextLink } from "@/components/kit/ui";
import { TERMS_ADMINS } from "@/lib/domain/agreements/terms/change";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { getFundLife } from "@/lib/server/agreements/fund-life/get-fund-life";
import { getFund } from "@/lib/server/agreements/funds/get-fund";
import { withStandings } from "@/lib/server/agreements/notices/standings";
import { listTermsChanges } from "@/lib/server/agreements/terms/list-changes";
import { listTermsVersions } from "@/lib/server/agreements/terms/list-versions";
import { previewBasis } from "@/lib/server/agreements/terms/preview-basis";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export const generateMetadata = titled("funds.title");

export default async function FundPage({ params }: RouteProps<"code">): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations();
  const fund = await orNotFound(getFund(actor, (await params).code));
  const [[standing], versions, changes, basis, life] = await Promise.all([
    withStandings(actor, [fund]),
    listTermsVersions(actor, fund.id),
    listTermsChanges(actor, fund.id),
    previewBasis(),
    getFundLife(actor, fund.id),
  ]);
  const pending = changes.find(({ status }) => status === "pending");
  const mayChange = fund.status === "open" && !fund.closedOn && !pending && hasRole(actor, ...TERMS_ADMINS);
  const terms = fund.terms?.terms ?? fund.proposal?.terms;

  const aside = (
    <>
      <Card title={t("funds.overview")}>
        <DescriptionList
          items={[
            { label: t("common.manager"), value: fund.managerName },
            { label: t("common.custodian"), value: fund.custodianName },
            { label: t("funds.openedAt"), value: <Moment value={fund.openedAt} /> },
            fund.agreement && { label: t("opening.agreement"), value: <AgreementLink agreement={fund.agreement} /> },
            terms?.preset && { label: t("funds.preset"), value: t(`presets.${terms.preset}`) },
          ]}
        />
      </Card>
      {fund.status === "open" && (
        <Card
          title={t("notices.title")}
          actions={<TextLink href={`/notices/history?fundCode=${fund.code}`}>{t("notices.history")}</TextLink>}
        >
          <DescriptionList
            items={[
              {
                label: t("notices.inForce"),
                value: standing?.inForce ? (
                  <NoticeSince notice={standing.inForce} />
                ) : actor.organisationKind === "auditor" ? null : (
                  <Badge tone="danger">{t("notices.noneInForce")}</Badge>
                ),
              },
              { label: t("notices.next"), value: standing?.next && <NoticeSince notice={standing.next} /> },
            ]}
          />
        </Card>
      )}
      <Card
        title={t("cash.accounts")}
        actions={
          fund.status === "open" && <TextLink href={`${cashPath(fund.code)}/accounts`}>{t("accounts.title")}</TextLink>
        }
      >
        <AccountList accounts={fund.proposal?.accounts ?? fund.accounts} />
      </Card>
      {fund.status === "open" && <FundLifeCard actor={actor} fund={fund} life={life} />}
      {versions.length > 0 && <TermsHistory code={fund.code} versions={versions} changes={changes} />}
      {terms && <DeadlinePreview timing={terms.timing} {...basis} />}
    </>
  );

  return (
    <Page
      title={`${fund.code} ${fund.name}`}
      badge={fund.closedOn || life.liquidationId ? <EndingBadge {...fund} /> : <FundBadge status={fund.status} />}
      description={terms && terms.assumed.length > 0 && t("terms.assumedHint")}
      back={{ href: "/funds", label: t("funds.title") }}
      actions={
        <>
          {fund.terms && hasRole(actor, ...TERMS_ADMINS) && (
            <>
              <SavePreset terms={fund.terms.terms} />
              <LinkButton href={`/funds/new?copy=${fund.code}`}>{t("opening.copy")}</LinkButton>
            </>
          )}
          {mayChange && <LinkButton href={`/funds/${fund.code}/terms/edit`}>{t("termsChanges.propose")}</LinkButton>}
          <FundActions actor={actor} fund={fund} />
        </>
      }
    >
      {fund.absentSide && <Alert>{t("oneSided.fund", { name: fund[`${fund.absentSide}Name`] })}</Alert>}
      <EndingAlert fund={fund} life={life} />
      <ProposalState fund={fund} />
      {pending && <PendingChange change={pending} />}
      {mayChange && terms && <OfferNotice code={fund.code} terms={terms} />}
      <Split aside={aside}>{terms ? <TermsInWords terms={terms} /> : <Alert>{t("funds.noTerms")}</Alert>}</Split>
    </Page>
  );
}
