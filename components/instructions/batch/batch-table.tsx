"use client";

import { CircleCheck } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { TimeLeft } from "@/components/instructions/list/time-left";
import { SignedContent } from "@/components/instructions/signed-content";
import { Amount, Dialog, EmptyState, Link, Sub, Table } from "@/components/kit/ui";
import { type BatchRow, type Confirmation, isPlain } from "@/lib/domain/instructions/batch";
import { Findings } from "./findings";

interface BatchTableProps {
  rows: BatchRow[];
  selectAll: ReactNode;
  canTick: (row: BatchRow) => boolean;
  isChosen: (row: BatchRow) => boolean;
  onTick: (row: BatchRow, on: boolean) => void;
  /** Given, each row takes the bank's reference and value date. */
  confirmations?: { values: Record<string, Confirmation>; onChange: (row: BatchRow, typed: Confirmation) => void };
}

/** Every cell is drawn from the very content whose digest is signed. */
export function BatchTable({ rows, selectAll, canTick, isChosen, onTick, confirmations }: BatchTableProps): ReactNode {
  const t = useTranslations();
  const [opened, setOpened] = useState<BatchRow | null>(null);
  const reference = t("bank.reference");
  const valueDate = t("bank.valueDate");
  return (
    <>
      <Table
        label={t("desk.batch.title")}
        rows={rows}
        rowKey={(row) => row.id}
        rowClassName={(row) => (isChosen(row) ? "bg-primary-soft/60 [&>td]:py-1.5" : "[&>td]:py-1.5")}
        empty={
          <EmptyState icon={<CircleCheck />} title={t("desk.batch.empty")} description={t("desk.batch.emptyHint")} />
        }
        columns={[
          {
            header: selectAll,
            className: "w-8",
            cell: (row) => (
              <input
                type="checkbox"
                aria-label={t("desk.batch.select", { number: row.content.number })}
                checked={isChosen(row)}
                disabled={!canTick(row)}
                onChange={({ target }) => onTick(row, target.checked)}
              />
            ),
          },
          {
            header: t("instructionLists.columns.number"),
            nowrap: true,
            cell: (row) => (
              <>
                <button type="button" className="link" onClick={() => setOpened(row)}>
                  {row.content.number}
                </button>
                <Sub>
                  {row.content.fundCode} · {t(`types.${row.content.type}`)}
                </Sub>
              </>
            ),
          },
          {
            header: t("instructionLists.columns.payee"),
            className: "wrap-anywhere",
            cell: ({ content: { payee, purpose } }) => (
              <>
                {payee.name} <span className="text-xs whitespace-nowrap tabular-nums">{payee.account}</span>
                <Sub>
                  {payee.bankName} · {purpose}
                </Sub>
              </>
            ),
          },
          {
            header: t("common.amount"),
            numeric: true,
            cell: ({ content: { amount, currency, amountInWords } }) => (
              <>
                <Amount value={amount} currency={currency} className="font-semibold" />
                <Sub className="ml-auto max-w-56 whitespace-normal">{amountInWords}</Sub>
              </>
            ),
          },
          {
            header: t("instructionLists.columns.payDate"),
            nowrap: true,
            className: "tabular-nums",
            cell: ({ payDate, content, minutesLeft }) => (
              <>
                {payDate} {content.arriveBy}
                <Sub>{minutesLeft !== null && <TimeLeft minutes={minutesLeft} />}</Sub>
              </>
            ),
          },
          confirmations !== undefined && {
            header: valueDate,
            className: "w-32",
            cell: (row) => (
              <input
                aria-label={`${valueDate} ${row.content.number}`}
                className="control tabular-nums"
                maxLength={10}
                autoComplete="off"
                placeholder={row.releasedOn ?? undefined}
                value={confirmations.values[row.id]?.valueDate ?? row.releasedOn ?? ""}
                onChange={({ target }) => confirmations.onChange(row, { valueDate: target.value })}
              />
            ),
          },
          {
            header: confirmations ? reference : t("desk.batch.findings"),
            className: "w-[20%] space-y-1",
            cell: (row) => (
              <>
                {confirmations && (
                  <input
                    aria-label={`${reference} ${row.content.number}`}
                    className="control"
                    maxLength={64}
                    autoComplete="off"
                    value={confirmations.values[row.id]?.bankReference ?? ""}
                    onChange={({ target }) => confirmations.onChange(row, { bankReference: target.value })}
                  />
                )}
                {isPlain(row) ? (
                  !confirmations && <span className="text-xs text-muted">{t("desk.batch.plain")}</span>
                ) : (
                  <Findings row={row} />
                )}
              </>
            ),
          },
        ]}
      />
      {opened && (
        <Dialog open onOpenChange={() => setOpened(null)} title={opened.content.number}>
          <SignedContent content={opened.content} payDate={opened.payDate} />
          <Findings row={opened} />
          <Link href={`/instructions/${opened.id}`} target="_blank" className="link">
            {t("desk.batch.openWhole")}
          </Link>
        </Dialog>
      )}
    </>
  );
}
