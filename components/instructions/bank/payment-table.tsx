import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, type Column, Link, Moment, StatusBadge, Sub, Table } from "@/components/kit/ui";
import type { Payment } from "@/lib/domain/instructions/bank/payment";
import type { TrackedPayment } from "@/lib/server/instructions/bank/load-payments";
import { AnswerLine } from "./pieces";

export function usePaymentColumns(): Column<Payment>[] {
  const t = useTranslations();
  return [
    {
      header: t("bank.instruction"),
      nowrap: true,
      cell: ({ instructionId, number, fundCode, type }) => (
        <>
          <Link className="link" href={`/instructions/${instructionId}`}>
            {number}
          </Link>
          <Sub>
            {fundCode} · {t(`types.${type}`)}
          </Sub>
        </>
      ),
    },
    {
      header: t("bank.payee"),
      className: "wrap-anywhere",
      cell: ({ payee }) => (
        <>
          {payee.name}
          <Sub>
            {payee.account} · {payee.bankName}
          </Sub>
        </>
      ),
    },
    {
      header: t("common.amount"),
      numeric: true,
      cell: ({ amount, currency }) => <Amount value={amount} currency={currency} className="font-medium" />,
    },
    {
      header: t("bank.payDate"),
      nowrap: true,
      cell: ({ payDate, arriveBy }) => (
        <>
          {payDate}
          {arriveBy && <Sub>{t("bank.arriveBy", { time: arriveBy })}</Sub>}
        </>
      ),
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
                <Link className="link" href={`/bank/handovers/${handover?.id}`}>
                  <Moment value={handover?.at} />
                </Link>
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
