import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Card, Moment, Sub, Table } from "@/components/kit/ui";
import { Textarea } from "@/components/kit/ui/form";
import type { CorrectionView } from "@/lib/server/cash/corrections/list-corrections";
import { CorrectionChanges } from "./correction-changes";

const CHANGES_IN_A_ROW = 3;

function CorrectionActions({ correction: { id, content, actions } }: { correction: CorrectionView }): ReactNode {
  const t = useTranslations();
  const summary = (
    <div className="space-y-3 rounded-md border bg-sunken p-4">
      <p className="font-medium">
        {content.fundCode} {content.currency} · {content.reason}
      </p>
      <CorrectionChanges changes={content.changes} />
    </div>
  );
  const shared = { size: "sm", summary } as const;
  return (
    <div className="flex gap-1.5">
      {actions.includes("approve") && (
        <ActionButton
          {...shared}
          label={t("corrections.approve")}
          path={`/corrections/${id}/approve`}
          sign={{ action: "correction.approve", content }}
          confirm={t("corrections.awaitingHint")}
          success={t("corrections.approved")}
        />
      )}
      {actions.includes("decline") && (
        <FormDialog
          {...shared}
          label={t("cash.booking.decline")}
          submitLabel={t("cash.booking.decline")}
          path={`/corrections/${id}/decline`}
          success={t("cash.booking.declined")}
        >
          <Textarea name="reason" label={t("common.reason")} required />
        </FormDialog>
      )}
      {actions.includes("withdraw") && (
        <ActionButton
          {...shared}
          label={t("cash.booking.withdraw")}
          path={`/corrections/${id}/withdraw`}
          success={t("cash.booking.withdrawn")}
        />
      )}
    </div>
  );
}

export function PendingCorrections({ corrections }: { corrections: CorrectionView[] }): ReactNode {
  const t = useTranslations();
  if (corrections.length === 0) return null;
  return (
    <Card flush title={t("corrections.awaiting")}>
      <Table
        label={t("corrections.awaiting")}
        rows={corrections}
        rowKey={({ id }) => id}
        columns={[
          {
            header: t("corrections.change"),
            cell: ({ content }) => <CorrectionChanges changes={content.changes} limit={CHANGES_IN_A_ROW} />,
          },
          { header: t("common.reason"), className: "wrap-anywhere", cell: ({ content }) => content.reason },
          {
            header: t("cash.booking.enteredBy"),
            nowrap: true,
            cell: ({ proposed }) => (
              <>
                {proposed.by}
                <Sub>
                  <Moment value={proposed.at} format="short" />
                </Sub>
              </>
            ),
          },
          { header: t("common.actions"), nowrap: true, cell: (row) => <CorrectionActions correction={row} /> },
        ]}
      />
    </Card>
  );
}
