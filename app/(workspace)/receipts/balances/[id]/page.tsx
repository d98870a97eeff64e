import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { AskAgainButton } from "@/components/cash/balance-confirmations/ask-dialog";
import { BalanceAccounts, BalanceAlert, BalanceBadge } from "@/components/cash/balance-confirmations/balance-pieces";
import { DownloadButton } from "@/components/kit/files/download-button";
import { PdfButton } from "@/components/kit/files/pdf-button";
import { ProposalActions } from "@/components/kit/proposals/proposal-actions";
import { WhoAndWhen } from "@/components/kit/proposals/proposal-pieces";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Card, DescriptionList, Page } from "@/components/kit/ui";
import { BALANCE, needsAskingAgain } from "@/lib/domain/cash/balance-confirmation";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { getBalance } from "@/lib/server/cash/balance-confirmations/list-balances";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export const generateMetadata = titled("balances.one");

export default async function BalancePage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const [t, balance] = await Promise.all([getTranslations(), orNotFound(getBalance(actor, (await params).id))]);
  const { id, status, state, content, proposed, decided } = balance;
  const { number, date, fundCode, fundName } = content;
  const path = `/balance-confirmations/${id}`;
  const summary = (
    <div className="space-y-2">
      <p>{t("balances.statement", { date, fund: `${fundName} (${fundCode})` })}</p>
      <BalanceAccounts balance={balance} />
    </div>
  );
  const actions = (
    <>
      <PdfButton path={`${path}/pdf`} />
      {status === "confirmed" && (
        <DownloadButton size="md" variant="ghost" path={`${path}/evidence`}>
          {t("balances.evidence")}
        </DownloadButton>
      )}
      {needsAskingAgain(state) && hasRole(actor, ...BALANCE.proposers) && <AskAgainButton content={content} />}
      <ProposalActions
        rules={BALANCE}
        proposal={balance}
        summary={summary}
        confirm={{ label: t("balances.sign"), hint: t("balances.scope"), success: t("balances.signed") }}
      />
    </>
  );
  return (
    <Page
      narrow
      title={number}
      badge={<BalanceBadge status={state} />}
      back={{ href: "/receipts/balances", label: t("balances.title") }}
      actions={actions}
    >
      <BalanceAlert balance={balance} />
      <Card title={t("balances.one")}>
        {summary}
        <DescriptionList
          columns={4}
          items={[
            { label: t("balances.to"), value: content.auditor.name },
            { label: t("common.custodian"), value: content.custodianName },
            { label: t("balances.askedBy"), value: <WhoAndWhen {...proposed} /> },
            decided && {
              label: t(status === "confirmed" ? "balances.signedBy" : "proposals.decidedBy"),
              value: <WhoAndWhen by={decided.by} at={decided.at} />,
            },
            content.replaces !== null && { label: t("balances.replaces"), value: content.replaces },
          ]}
        />
        <p className="text-muted">{t("balances.scope")}</p>
      </Card>
    </Page>
  );
}
