"use client";

import { Send } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { ActionButton } from "@/components/kit/api";
import { DescriptionList, Table } from "@/components/kit/ui";
import { currencyTotals, type Payment } from "@/lib/domain/instructions/bank/payment";
import { usePaymentColumns } from "./payment-table";
import { Totals } from "./pieces";

type Waiting = Payment & { whyNot: string | null };

/** Only what was ticked goes: a payment that is released while the page is open never joins by itself. */
export function WaitingPayments({ payments, today }: { payments: Waiting[]; today: string }): ReactNode {
  const t = useTranslations();
  const [ticked, setTicked] = useState<readonly string[]>([]);
  const chosen = payments.filter(({ instructionId, whyNot }) => !whyNot && ticked.includes(instructionId));
  const todays = payments.filter(({ payDate, whyNot }) => !whyNot && payDate === today);
  const idsOf = (some: Waiting[]): string[] => some.map(({ instructionId }) => instructionId);
  const noteOn = ({ whyNot, payDate }: Waiting): string | null =>
    whyNot ?? (payDate < today ? t("bank.handOver.earlier") : null);
  const summary = [
    { label: t("bank.count"), value: chosen.length },
    { label: t("bank.total"), value: <Totals totals={currencyTotals(chosen)} /> },
  ];
  return (
    <>
      {payments.length > 0 && (
        <div className="flex">
          <ActionButton<{ id: string }>
            label={t("bank.handOver.label", { count: chosen.length })}
            title={t("bank.handOver.title")}
            variant="primary"
            icon={<Send />}
            disabled={chosen.length === 0}
            path="/bank/handovers"
            body={{ instructionIds: idsOf(chosen) }}
            summary={<DescriptionList items={summary} />}
            confirm={t("bank.handOver.confirm")}
            success={t("bank.handOver.done")}
            redirect={({ id }) => `/bank/handovers/${id}`}
          />
        </div>
      )}
      <Table<Waiting>
        label={t("bank.tabs.waiting")}
        rows={payments}
        rowKey={({ instructionId }) => instructionId}
        rowClassName={(payment) => chosen.includes(payment) && "bg-primary-soft/60"}
        empty={t("bank.none.waiting")}
        columns={[
          {
            header: (
              <input
                type="checkbox"
                aria-label={t("bank.handOver.selectAll")}
                disabled={todays.length === 0}
                checked={todays.length > 0 && todays.every((payment) => chosen.includes(payment))}
                onChange={({ target }) => setTicked(target.checked ? idsOf([...chosen, ...todays]) : [])}
              />
            ),
            className: "w-8",
            cell: (payment) => (
              <input
                type="checkbox"
                aria-label={t("bank.handOver.select", { number: payment.number })}
                disabled={payment.whyNot !== null}
                checked={chosen.includes(payment)}
                onChange={({ target }) =>
                  setTicked(idsOf(target.checked ? [...chosen, payment] : chosen.filter((other) => other !== payment)))
                }
              />
            ),
          },
          ...usePaymentColumns(),
          payments.some(noteOn) && {
            header: t("common.remarks"),
            className: "max-w-72",
            cell: (payment) => <span className="text-xs text-warning">{noteOn(payment)}</span>,
          },
        ]}
      />
    </>
  );
}
