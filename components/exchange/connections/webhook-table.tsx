import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/kit/api";
import { Badge, Code, EmptyState, Table, TextLink } from "@/components/kit/ui";
import type { WebhookView } from "@/lib/server/exchange/webhooks/webhooks";
import { RotateDialog } from "./webhook-dialogs";

export function WebhookTable({ webhooks }: { webhooks: WebhookView[] }): ReactNode {
  const t = useTranslations("webhooks");
  const common = useTranslations("common");

  function standing({ endedAt, pending, failed }: WebhookView): ReactNode {
    if (endedAt) return <Badge>{t("ended")}</Badge>;
    if (failed > 0) return <Badge tone="danger">{t("failedCount", { count: failed })}</Badge>;
    if (pending > 0) return <Badge tone="warning">{t("pendingCount", { count: pending })}</Badge>;
    return <Badge tone="success">{t("upToDate")}</Badge>;
  }

  return (
    <Table
      label={t("title")}
      rows={webhooks}
      empty={<EmptyState title={t("empty")} description={t("emptyHint")} />}
      columns={[
        {
          header: common("name"),
          cell: ({ id, name }) => <TextLink href={`/connections/webhooks?webhook=${id}`}>{name}</TextLink>,
          sub: ({ shownAddress }) => <Code>{shownAddress}</Code>,
        },
        { header: common("fund"), cell: ({ fundCode }) => fundCode ?? t("allFunds") },
        { header: t("events"), className: "max-w-72", cell: ({ types }) => types.join(", ") || t("subscriptions.all") },
        { header: common("status"), cell: standing },
        {
          header: common("actions"),
          numeric: true,
          className: "space-x-2",
          cell: ({ id, name, endedAt, pending, failed }) =>
            !endedAt && (
              <>
                {pending + failed > 0 && (
                  <ActionButton
                    size="sm"
                    path={`/webhooks/${id}/replay`}
                    label={t("replayAll")}
                    success={t("queued")}
                  />
                )}
                <RotateDialog id={id} />
                <ActionButton
                  size="sm"
                  variant="danger"
                  path={`/webhooks/${id}/end`}
                  label={t("end")}
                  confirm={t("confirmEnd", { name })}
                />
              </>
            ),
        },
      ]}
    />
  );
}
