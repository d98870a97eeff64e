"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { useCodedText } from "@/components/kit/api/use-problem-text";
import { Alert, formatMoment, groupDigits, LinkButton, StatusBadge, TableCard } from "@/components/kit/ui";
import { Textarea } from "@/components/kit/ui/form";
import type { SettlementDetail } from "@/lib/server/accounting/settlement/get-settlement";

type Props = { settlement: SettlementDetail };

const sizeOf = ({ difference, currency }: SettlementDetail): string =>
  `${currency} ${groupDigits(difference.replace("-", ""))}`;

export function SettlementActions({ settlement }: Props): ReactNode {
  const t = useTranslations();
  const { id, state, actions, difference, currency } = settlement;
  return (
    <>
      {actions.includes("carry") && (
        <FormDialog
          label={t("settlement.detail.carry")}
          description={t("settlement.detail.carryHint", { amount: `${currency} ${groupDigits(difference)}` })}
          path={`/settlements/${id}/carry`}
          body={{ difference }}
          success={t("settlement.detail.carried")}
        >
          <Textarea name="reason" label={t("common.reason")} required />
        </FormDialog>
      )}
      {actions.includes("draft") && (
        <ActionButton
          variant="primary"
          label={t(state === "differs" ? "settlement.detail.draftRest" : "settlement.detail.draft")}
          confirm={t("settlement.detail.draftHint", { amount: sizeOf(settlement) })}
          path={`/settlements/${id}/draft`}
          success={t("settlement.detail.drafted")}
        />
      )}
    </>
  );
}

/** Why it is not simply on its way: a difference, a draft that could not be made, figures that have not come. */
export function SettlementAlerts({ settlement }: Props): ReactNode {
  const t = useTranslations("settlement.detail");
  const text = useCodedText();
  const { type, state, fundCode, hold, missing, draftAt } = settlement;
  const accounts = `/lists?${new URLSearchParams({ kind: "ACCOUNT", fund: fundCode })}`;
  return (
    <>
      {state === "differs" && (
        <Alert tone="danger" title={t("differs", { amount: sizeOf(settlement) })}>
          {t("differsHint", { kind: type })}
        </Alert>
      )}
      {hold && (
        <Alert
          tone="warning"
          title={t("held")}
          action={
            hold.code === "NO_CLEARING_ACCOUNT" && (
              <LinkButton size="sm" href={accounts}>
                {t("setAccount")}
              </LinkButton>
            )
          }
        >
          {text(["refusals", "checks", "fields"], hold.code, hold.params)}
        </Alert>
      )}
      {missing.map(({ tradeDate, dueAt, late }) => (
        <Alert key={tradeDate} tone={late ? "warning" : "info"}>
          {t(late ? "missingLate" : "missing", { date: tradeDate, moment: formatMoment(dueAt) })}{" "}
          {draftAt && !hold && t("draftAt", { moment: formatMoment(draftAt) })}
        </Alert>
      ))}
    </>
  );
}

export function PaymentsCard({ settlement: { payments, currency } }: Props): ReactNode {
  const t = useTranslations();
  return (
    <TableCard
      title={t("settlement.instructions")}
      rows={payments}
      rowHref={({ id }) => `/instructions/${id}`}
      empty={t("settlement.noInstructions")}
      columns={[
        { header: t("common.instructionNumber"), nowrap: true, cell: ({ number }) => number },
        { header: t("common.status"), cell: ({ status }) => <StatusBadge status={status} /> },
        { header: t("common.amount"), amount: ({ amount }) => ({ value: amount, currency }) },
      ]}
    />
  );
}
