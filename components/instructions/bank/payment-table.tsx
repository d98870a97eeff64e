import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { type Column, Moment, StatusBadge, Table, TextLink } from "@/components/kit/ui";
import type { Payment } from "@/lib/domain/instructions/bank/payment";
import type { TrackedPayment } from "@/lib/server/instructions/bank/load-payments";
import { AnswerLine } from "./pieces";

export function usePaymentColumns(): Column<Payment>[] {
  const t = useTranslations();
  return [
    {
      header: t("bank.instruction"),
      nowrap: true,
      cell: ({ instructionId, number }) => <TextLink href={`/instructions/${instructionId}`}>{number}</TextLink>,
      sub: ({ fundCode, type }) => `${fundCode} · ${t(`types.${type}`)}`,
    },
    {
      header: t("bank.payee"),
      className: "wrap-anywhere",
      cell: ({ payee }) => payee.name,
      sub: ({ payee }) => `${payee.account} · ${payee.bankName}`,
    },
    {
      header: t("common.amount"),
      amount: ({ amount, currency }) => ({ value: amount, currency, className: "font-medium" }),
    },
    {
      header: t("bank.payDate"),
      nowrap: true,
      cell: ({ payDate }) => payDate,
      sub: ({ arriveBy }) => arriveBy && t("bank.arriveBy", { time: arriveBy }),
    },
  ];
}

/** `acrossHandovers` is the list of those that await an answer, which names the hand-over in place of the status. */
export function HandedTable({
  payments,
  acrossHandovers = false,
}: {
  payments: TrackedPayment[];
  acrossHandovers?: boolean;
}): ReactNode {
  const t = useTranslations();
  return (
    <Table<TrackedPayment>
      label={t(acrossHandovers ? "bank.tabs.unanswered" : "bank.handover.title")}
      rows={payments}
      rowKey={({ instructionId }) => instructionId}
      empty={t("bank.none.unanswered")}
      columns={[
        ...usePaymentColumns(),
        acrossHandovers
          ? {
              header: t("bank.handedAt"),
              cell: ({ handover }) => (
                <TextLink href={`/bank/handovers/${handover?.id}`}>
                  <Moment value={handover?.at} />
                </TextLink>
              ),
            }
          : { header: t("common.status"), cell: ({ status }) => <StatusBadge status={status} /> },
        {
          header: t("bank.answer"),
          className: "wrap-anywhere",
          cell({ answers }) {
            const answer = answers.at(-1);
            return answer ? (
              <AnswerLine answer={answer} withFile />
            ) : (
              <span className="text-muted">{t("bank.noAnswer")}</span>
            );
          },
        },
      ]}
    />
  );
}
