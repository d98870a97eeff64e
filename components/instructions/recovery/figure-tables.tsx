import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Amount, Code, type Column, Table } from "@/components/kit/ui";
import { Textarea } from "@/components/kit/ui/form";
import type { Figures } from "@/lib/domain/instructions/recovery";

type Props = { content: Figures };

/** Short, so that all three steps fit on one screen. */
const none = (text: string): ReactNode => <p className="px-4 py-2.5 text-muted">{text}</p>;

const amountColumn = <Key extends string>(header: string, key: Key): Column<Record<Key | "currency", string>> => ({
  header,
  numeric: true,
  cell: (row) => <Amount value={row[key]} currency={row.currency} />,
});

export function InFlightTable({ content }: Props): ReactNode {
  const t = useTranslations();
  return (
    <Table<Figures["inFlight"][number]>
      label={t("restore.steps.inFlight")}
      rows={content.inFlight}
      rowKey={({ id }) => id}
      rowHref={({ id }) => `/instructions/${id}`}
      empty={none(t("restore.noneInFlight"))}
      columns={[
        { header: t("restore.number"), nowrap: true, cell: ({ number }) => number },
        { header: t("restore.payee"), cell: ({ payeeName }) => payeeName },
        amountColumn(t("common.amount"), "amount"),
      ]}
    />
  );
}

export type WithdrawalStep = "withdraw" | "ask" | "agree" | "awaited";

/** `stepFor` is what this person can do towards withdrawing a payment, if they have any part in it. */
export function LostPaymentTable({
  content,
  stepFor,
}: Props & { stepFor?: (id: string) => WithdrawalStep }): ReactNode {
  const t = useTranslations();
  return (
    <Table<Figures["lostPayments"][number]>
      label={t("restore.lost")}
      rows={content.lostPayments}
      rowKey={({ id }) => id}
      empty={none(t("restore.noneLost"))}
      columns={[
        { header: t("cash.reference"), cell: ({ bankReference }) => bankReference },
        { header: t("restore.payeeAccount"), cell: ({ payeeAccount }) => <Code>{payeeAccount}</Code> },
        amountColumn(t("common.amount"), "amount"),
        stepFor !== undefined && {
          header: t("common.actions"),
          className: "w-32",
          cell({ id }) {
            const step = stepFor(id);
            if (step === "awaited")
              return <span className="text-xs text-muted">{t("restore.withdrawals.awaited")}</span>;
            return (
              <FormDialog
                size="sm"
                label={t(`restore.withdrawals.${step}`)}
                description={t("restore.withdrawHint")}
                path={`/lost-payments/${id}/withdraw`}
              >
                <Textarea name="reason" label={t("common.reason")} required />
              </FormDialog>
            );
          },
        },
      ]}
    />
  );
}

export function BalanceTable({ content }: Props): ReactNode {
  const t = useTranslations();
  return (
    <Table<Figures["accounts"][number]>
      label={t("cash.accounts")}
      rows={content.accounts}
      rowKey={({ currency }) => currency}
      columns={[
        { header: t("cash.account"), cell: ({ number }) => <Code>{number}</Code> },
        amountColumn(t("cash.balance"), "balance"),
        amountColumn(t("restore.lost"), "lost"),
        amountColumn(t("restore.expected"), "expected"),
      ]}
    />
  );
}
