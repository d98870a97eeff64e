import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { FeeAction, feeApiPath, FeeBadge } from "@/components/accounting/fees/fee-pieces";
import { StatementAlerts, StatementLines, StatementSums } from "@/components/accounting/fees/fee-sheet";
import { FigureTable } from "@/components/accounting/fees/figure-table";
import { figureSideOf } from "@/components/accounting/fees/list-page.server";
import { ExportButton } from "@/components/kit/files/export-button";
import { Page } from "@/components/kit/ui";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import type { FeeAddress } from "@/lib/server/accounting/fees/fee-access";
import { getFeeSheet } from "@/lib/server/accounting/fees/get-fee-sheet";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export default async function FeeSheetPage({ params }: { params: Promise<FeeAddress> }): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations();
  const sheet = await orNotFound(getFeeSheet(actor, await params));
  const { fundCode, fundName, month, type } = sheet;
  return (
    <Page
      title={`${t(`types.${type}`)} · ${month}`}
      description={`${fundCode} ${fundName}`}
      badge={<FeeBadge fee={sheet} />}
      back={{ href: `/fees?month=${month}`, label: t("fees.list") }}
      actions={
        <>
          <ExportButton path={`${feeApiPath(sheet)}/export`} />
          <FeeAction fee={sheet} />
        </>
      }
    >
      <StatementAlerts sheet={sheet} />
      <StatementSums sheet={sheet} />
      {(sheet.figures || sheet.state === "held") && <FigureTable alone fees={[sheet]} side={figureSideOf(actor)} />}
      {sheet.lines.length > 0 && <StatementLines sheet={sheet} />}
    </Page>
  );
}
