import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ExportButton } from "@/components/exports/export-button";
import { FeeAction, feeApiPath, FeeBadge } from "@/components/fees/fee-pieces";
import { StatementAlerts, StatementLines, StatementSums } from "@/components/fees/statement";
import { Page } from "@/components/ui";
import { FUND_READERS } from "@/lib/domain/people/actor";
import { orNotFound } from "@/lib/server/access/or-not-found";
import { requireActor } from "@/lib/server/auth/current-actor";
import type { FeeAddress } from "@/lib/server/fees/fee-access";
import { getFeeStatement } from "@/lib/server/fees/get-statement";

export default async function FeeStatementPage({ params }: { params: Promise<FeeAddress> }): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations();
  const statement = await orNotFound(getFeeStatement(actor, await params));
  const { fundCode, fundName, month, type } = statement;
  return (
    <Page
      title={`${t(`types.${type}`)} · ${month}`}
      description={`${fundCode} ${fundName}`}
      badge={<FeeBadge fee={statement} />}
      back={{ href: `/fees?month=${month}`, label: t("fees.list") }}
      actions={
        <>
          <ExportButton path={`${feeApiPath(statement)}/export`} />
          <FeeAction fee={statement} />
        </>
      }
    >
      <StatementAlerts statement={statement} />
      <StatementSums statement={statement} />
      <StatementLines statement={statement} />
    </Page>
  );
}
