import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Textarea } from "@/components/kit/ui/form";
import type { PlanView } from "@/lib/server/accounting/dividends/list-plans";
import { PlanSummary } from "./plan-summary";

export function PlanActions({ plan: { id, content, actions } }: { plan: PlanView }): ReactNode {
  const t = useTranslations();
  return actions.toReversed().map((action) =>
    action === "confirm" ? (
      <ActionButton
        key={action}
        variant="primary"
        label={t("dividends.confirm")}
        path={`/dividends/${id}/confirm`}
        sign={{ action: "dividend.confirm", content }}
        summary={<PlanSummary content={content} />}
        confirm={t("dividends.confirmHint")}
        success={t("dividends.confirmed")}
      />
    ) : (
      <FormDialog
        key={action}
        label={t(`dividends.${action}`)}
        submitLabel={t(`dividends.${action}`)}
        path={`/dividends/${id}/${action}`}
      >
        <Textarea name="reason" label={t("common.reason")} required />
      </FormDialog>
    ),
  );
}
