import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { AccountList, FundBadge } from "@/components/funds/fund-pieces";
import { ProposalActions, ProposalState } from "@/components/funds/proposal-actions";
import { TermsInWords } from "@/components/funds/terms-in-words";
import { NoticeSince } from "@/components/notices/badges";
import { Alert, Badge, Card, DescriptionList, Link, Moment, Page, Split, Sub } from "@/components/ui";
import { FUND_READERS } from "@/lib/domain/people/actor";
import { requireActor } from "@/lib/server/auth/current-actor";
import { orNotFound } from "@/lib/server/access/or-not-found";
import { getFund } from "@/lib/server/funds/get-fund";
import { withStandings } from "@/lib/server/notices/standings";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("funds"))("title") };
}

export default async function FundPage({ params }: { params: Promise<{ code: string }> }): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations();
  const fund = await orNotFound(getFund(actor, (await params).code));
  const [standing] = await withStandings(actor, [fund]);
  const terms = fund.terms?.terms ?? fund.proposal?.terms;

  const aside = (
    <>
      <Card title={t("funds.overview")}>
        <DescriptionList
          items={[
            { label: t("common.manager"), value: fund.managerName },
            { label: t("common.custodian"), value: fund.custodianName },
            { label: t("funds.openedAt"), value: <Moment value={fund.openedAt} /> },
            fund.terms && {
              label: t("funds.termsVersion"),
              value: (
                <>
                  {t("funds.version", { version: fund.terms.version })}
                  <Sub>
                    <Moment value={fund.terms.effectiveAt} />
                  </Sub>
                </>
              ),
            },
            terms?.preset && { label: t("funds.preset"), value: t(`presets.${terms.preset}`) },
          ]}
        />
      </Card>
      {fund.status === "open" && (
        <Card
          title={t("notices.title")}
          actions={
            <Link href={`/notices/history?fundCode=${fund.code}`} className="link">
              {t("notices.history")}
            </Link>
          }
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
      <Card title={t("funds.accounts")}>
        <AccountList accounts={fund.proposal?.accounts ?? fund.accounts} />
      </Card>
    </>
  );

  return (
    <Page
      title={`${fund.code} ${fund.name}`}
      badge={<FundBadge status={fund.status} />}
      description={terms && terms.assumed.length > 0 && t("terms.assumedHint")}
      back={{ href: "/funds", label: t("funds.title") }}
      actions={<ProposalActions actor={actor} fund={fund} />}
    >
      <ProposalState fund={fund} />
      <Split aside={aside}>{terms ? <TermsInWords terms={terms} /> : <Alert>{t("funds.noTerms")}</Alert>}</Split>
    </Page>
  );
}
