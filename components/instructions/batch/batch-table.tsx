"use client";

import clsx from "clsx";
import { CircleCheck } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { AttachmentLinks } from "@/components/instructions/attachments/attachment-links";
import { TickingTimeLeft } from "@/components/instructions/list/ticking-time-left";
import { OtherParty } from "@/components/instructions/other-party";
import { Amount, Card, EmptyState, formatMoment, Sub } from "@/components/kit/ui";
import { revealed } from "@/components/kit/ui/revealed";
import { type BatchRow, type Confirmation, isPlain } from "@/lib/domain/instructions/batch";
import type { FileRef } from "@/lib/domain/platform/text";
import { Findings } from "./findings";
import { type OpenedRow, RowDialog } from "./row-dialog";
import type { Selection } from "./selection";

interface RowsProps {
  selection: Selection;
  /** Short names, by code. */
  fundNames: Record<string, string>;
  /** Given, each row takes the bank's reference and value date. */
  confirmations?: { values: Record<string, Confirmation>; onChange: (row: BatchRow, typed: Confirmation) => void };
  /** Given, an attachment can be taken off its draft. */
  onDetach?: (file: FileRef, id: string) => void;
}

/** Below 1024 px the same cells make a card, with its box down the left, where a thumb can reach it. */
const CARD =
  "max-lg:relative max-lg:flex max-lg:flex-col max-lg:gap-1 max-lg:py-2.5 max-lg:pr-3 max-lg:pl-11 max-lg:*:p-0";

function ConfirmationFields({
  row,
  values,
  onChange,
}: { row: BatchRow } & NonNullable<RowsProps["confirmations"]>): ReactNode {
  const t = useTranslations("bank");
  const { bankReference = "", valueDate = row.releasedOn ?? "" } = values[row.id] ?? {};
  return (
    <div className="flex gap-1.5 lg:min-w-64">
      <input
        aria-label={`${t("reference")} ${row.content.number}`}
        placeholder={t("reference")}
        className="control min-w-0 flex-1"
        maxLength={64}
        autoComplete="off"
        value={bankReference}
        onChange={({ target }) => onChange(row, { bankReference: target.value })}
      />
      <input
        aria-label={`${t("valueDate")} ${row.content.number}`}
        title={t("valueDate")}
        placeholder={row.releasedOn ?? undefined}
        className="control w-28 tabular-nums"
        maxLength={10}
        autoComplete="off"
        value={valueDate}
        onChange={({ target }) => onChange(row, { valueDate: target.value })}
      />
    </div>
  );
}

function Deadline({ row: { payDate, content, countdown } }: { row: BatchRow }): ReactNode {
  const t = useTranslations("batch");
  const target = countdown && new Date(countdown.target);
  return (
    <div className="flex flex-wrap items-baseline gap-x-3 whitespace-nowrap tabular-nums lg:flex-col">
      <span>
        {payDate} {content.arriveBy}
      </span>
      {target && (
        <span className="flex flex-wrap gap-x-1.5 text-xs text-muted">
          {t("deadline", { time: formatMoment(target, formatMoment(target, "date") === payDate ? "time" : "short") })}
          <TickingTimeLeft countdown={countdown} />
        </span>
      )}
    </div>
  );
}

function Row({
  row,
  selection: { canTick, isChosen, onTick },
  fundNames,
  confirmations,
  onDetach,
  onOpen,
}: RowsProps & { row: BatchRow; onOpen: (opened: OpenedRow) => void }): ReactNode {
  const t = useTranslations();
  const { id, content, source } = row;
  const { number, fundCode, trade, attachments } = content;
  return (
    <tr className={clsx(CARD, "lg:*:py-1.5 lg:*:align-top", isChosen(row) && "bg-primary-soft/60")}>
      <td>
        <label className="flex justify-center pt-3 max-lg:absolute max-lg:inset-y-0 max-lg:left-0 max-lg:w-11 lg:pt-1">
          <input
            type="checkbox"
            className="max-lg:size-5"
            aria-label={t("batch.select", { number })}
            checked={isChosen(row)}
            disabled={!canTick(row)}
            onChange={({ target }) => onTick(row, target.checked)}
          />
        </label>
      </td>
      <td className="max-lg:-mt-1">
        <button
          type="button"
          className="link mr-1.5 text-left wrap-anywhere lg:whitespace-nowrap"
          onClick={() => onOpen({ id })}
        >
          {revealed(number)}
        </button>
        {source && (
          <span title={source.filename ?? undefined} className="inline-block text-xs text-muted">
            {t("imports.line", { line: source.line })}
          </span>
        )}
        <span className="block text-xs">
          {fundNames[fundCode]} <span className="text-muted">{fundCode}</span>
        </span>
        <span className="flex flex-wrap gap-x-2 text-xs text-muted">
          {t(`types.${content.type}`)}
          {trade && (
            <span className="wrap-anywhere">
              {t("instructionFields.tradeNumber")} <span className="text-ink">{revealed(trade.tradeNumber)}</span>
            </span>
          )}
        </span>
      </td>
      <td className="wrap-anywhere">
        <OtherParty content={content} />
      </td>
      <td className="lg:text-right">
        <Amount value={content.amount} currency={content.currency} className="font-semibold max-lg:text-lg" />
        <Sub className="lg:ml-auto lg:max-w-44">{content.amountInWords}</Sub>
      </td>
      <td>
        <Deadline row={row} />
      </td>
      <td className="space-y-0.5 lg:max-w-0">
        {confirmations && <ConfirmationFields row={row} {...confirmations} />}
        <AttachmentLinks
          files={attachments}
          onOpen={({ sha256 }) => onOpen({ id, file: sha256 })}
          onRemove={onDetach && ((file) => onDetach(file, id))}
        />
        {row.sends && <p className="text-xs font-medium">{t("signing.sendsRow")}</p>}
        <Findings row={row} />
        {!confirmations && (
          <Sub>
            {[attachments.length === 0 && t("attachments.none"), isPlain(row) && !row.untried && t("batch.plain")]
              .filter(Boolean)
              .join(" · ")}
          </Sub>
        )}
      </td>
    </tr>
  );
}

/** Every cell is drawn from the very content whose digest is signed. */
export function BatchTable({
  rows,
  selectAll,
  ...shared
}: RowsProps & { rows: BatchRow[]; selectAll: ReactNode }): ReactNode {
  const t = useTranslations();
  const [opened, setOpened] = useState<OpenedRow | null>(null);
  if (rows.length === 0) {
    return (
      <Card flush>
        <EmptyState icon={<CircleCheck />} title={t("batch.empty")} description={t("batch.emptyHint")} />
      </Card>
    );
  }
  const headings = [
    [t("common.instructionNumber"), "lg:w-[24%]"],
    [t("instructionLists.columns.payee"), ""],
    [t("common.amount"), "text-right lg:w-[15%]"],
    [t("instructionLists.columns.payDate"), "lg:w-[14%]"],
    shared.confirmations
      ? [`${t("bank.reference")} · ${t("bank.valueDate")}`, "lg:w-72 lg:min-w-72"]
      : [t("batch.findings"), "lg:w-[21%]"],
  ];
  return (
    <div className="relative overflow-x-auto rounded-md border bg-surface">
      <table aria-label={t("batch.title")} className="data-table max-lg:block max-lg:*:block">
        <thead>
          <tr className="max-lg:flex">
            <th scope="col" className="max-lg:flex-1 max-lg:pl-3 lg:w-8">
              {selectAll}
            </th>
            {headings.map(([heading, look]) => (
              <th key={heading} scope="col" className={clsx("max-lg:sr-only", look)}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <Row key={row.id} row={row} onOpen={setOpened} {...shared} />
          ))}
        </tbody>
      </table>
      {opened && <RowDialog rows={rows} opened={opened} selection={shared.selection} onOpen={setOpened} />}
    </div>
  );
}
