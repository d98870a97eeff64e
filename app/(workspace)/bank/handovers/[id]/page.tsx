import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { HandedTable } from "@/components/instructions/bank/payment-table";
import { Totals } from "@/components/instructions/bank/pieces";
import { ReportDialog } from "@/components/instructions/bank/report-dialog";
import { DownloadButton } from "@/components/kit/files/download-button";
import type { RouteProps } from "@/components/kit/shell/pages";
import { Card, Code, DescriptionList, Moment, Page } from "@/components/kit/ui";
import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { findHandover, headOf, paymentsIn } from "@/lib/server/instructions/bank/get-handover";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { db } from "@/lib/server/platform/runtime";

export default async function HandoverPage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const actor = await requireActor(...CUSTODY_STAFF);
  const t = await getTranslations("bank");
  const handover = await orNotFound(findHandover(actor, (await params).id));
  const { id, messageId, createdAt, count, totals, fileSha256 } = headOf(handover);
  return (
    <Page
      title={t("handover.title")}
      description={t("handover.once")}
      back={{ href: "/bank/handovers", label: t("title") }}
      actions={
        <>
          <ReportDialog />
          <DownloadButton path={`/bank/handovers/${id}/file`} size="md" variant="primary">
            {t("handover.download")}
          </DownloadButton>
        </>
      }
    >
      <Card>
        <DescriptionList
          columns={4}
          items={[
            { label: t("messageId"), value: <Code>{messageId}</Code> },
            { label: t("handedAt"), value: <Moment value={createdAt} /> },
            { label: t("count"), value: count },
            { label: t("total"), value: <Totals totals={totals} /> },
            { label: t("fileHash"), value: <Code>{fileSha256}</Code>, wide: true },
          ]}
        />
      </Card>
      <HandedTable payments={await paymentsIn(db(), handover)} />
    </Page>
  );
}
