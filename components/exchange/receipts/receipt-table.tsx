import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ReceiptButton } from "@/components/kit/files/print-button";
import { Badge, Code, Table, TextLink } from "@/components/kit/ui";
import { accountPath } from "@/lib/domain/cash/naming";
import { shortNameOf } from "@/lib/domain/platform/short-name";
import type { ReceiptView } from "@/lib/server/exchange/receipts/list-receipts";

function Marks({ receipt: { undone, corrected } }: { receipt: ReceiptView }): ReactNode {
  const t = useTranslations("receipts.marks");
  return (
    <>
      {undone && (
        <TextLink href={`/receipts?q=${undone.by}`}>
          <Badge tone="danger">{t(undone.how)}</Badge>
        </TextLink>
      )}{" "}
      {corrected && <Badge tone="info">{t("corrected")}</Badge>}
    </>
  );
}

export function ReceiptTable({ receipts, empty }: { receipts: ReceiptView[]; empty: ReactNode }): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={t("receipts.one")}
      rows={receipts}
      rowKey={({ number }) => number}
      empty={empty}
      columns={[
        {
          header: t("common.fund"),
          cell: (receipt) => <TextLink href={accountPath(receipt)}>{shortNameOf({ name: receipt.fundName })}</TextLink>,
          sub: ({ fundCode, accountKind, accountNumber }) =>
            `${fundCode} ${t(`accountKinds.${accountKind}`)} …${accountNumber.slice(-4)}`,
        },
        {
          header: t("cash.valueDate"),
          nowrap: true,
          cell: ({ valueDate }) => valueDate,
          sub: ({ kind }) => t(`cash.kinds.${kind}`),
        },
        {
          header: t("receipts.party"),
          className: "wrap-anywhere",
          cell: (receipt) => (
            <>
              {receipt.counterparty ?? receipt.memo} <Marks receipt={receipt} />
            </>
          ),
          sub: ({ counterparty, memo, instruction }) => (
            <>
              {instruction && <TextLink href={`/instructions/${instruction.id}`}>{instruction.number}</TextLink>}{" "}
              {counterparty && memo}
            </>
          ),
        },
        {
          header: t("common.amount"),
          amount: ({ amount, currency }) => ({ value: amount, currency, signed: true, className: "font-medium" }),
        },
        {
          header: `${t("receipts.number")} / ${t("cash.reference")}`,
          cell: ({ number }) => <Code className="whitespace-nowrap">{number}</Code>,
          sub: ({ reference }) => reference && <Code>{reference}</Code>,
        },
        { header: t("receipts.one"), cell: ({ number }) => <ReceiptButton number={number} /> },
      ]}
    />
  );
}
