"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { AttachmentLinks } from "@/components/instructions/attachments/attachment-links";
import { AttachmentViewer } from "@/components/instructions/attachments/attachment-viewer";
import { Badge, Dialog, groupDigits, TextLink, type Tone } from "@/components/kit/ui";
import type { ImportField } from "@/lib/domain/exchange/import-row";
import { scaleWord } from "@/lib/domain/platform/money/units";
import type { FileRef } from "@/lib/domain/platform/text";
import { CellEditor, useFieldName } from "./cell-editor";
import { type DraftRow, problemsOf, type RowState, stateOf } from "./draft-rows";
import { holderOf } from "./row-attachments";

interface RowGridProps {
  rows: DraftRow[];
  fields: readonly ImportField[];
  scale: number;
  locked: boolean;
  onCorrect: (key: string, field: ImportField, text: string) => void;
  onDetach: (file: FileRef, key: string) => void;
}

const TONES: Record<RowState, Tone> = {
  checking: "neutral",
  refused: "danger",
  flagged: "warning",
  ready: "info",
  earlier: "neutral",
  created: "success",
};

const WIDTHS: Partial<Record<ImportField, string>> = {
  fundCode: "min-w-17",
  type: "min-w-19",
  payDate: "min-w-21",
  arriveBy: "min-w-13",
  currency: "min-w-11",
  amount: "min-w-26",
  payeeName: "min-w-36",
  payeeAccount: "min-w-40",
  bankCode: "min-w-26",
  number: "min-w-40",
};

function RowFiles({ row, onDetach }: { row: DraftRow } & Pick<RowGridProps, "onDetach">): ReactNode {
  const t = useTranslations("imports");
  const nameOf = useFieldName();
  const [shown, show] = useState<FileRef | null>(null);
  const { attachments, isClosed, tradeNumber } = holderOf(row);
  const { payeeName, amount = "" } = row.cells;
  return (
    <>
      {attachments.length > 0 && tradeNumber && (
        <span className="text-muted">
          {nameOf("tradeNumber")} {tradeNumber}
        </span>
      )}
      <AttachmentLinks
        files={attachments}
        onOpen={show}
        onRemove={isClosed ? undefined : (file) => onDetach(file, row.key)}
      />
      {shown && (
        <Dialog
          open
          width="lg"
          title={t("line", { line: row.line })}
          description={[tradeNumber, payeeName, groupDigits(amount)].filter(Boolean).join(" · ")}
          onOpenChange={() => show(null)}
        >
          <AttachmentViewer files={attachments} first={shown.sha256} />
        </Dialog>
      )}
    </>
  );
}

function Remarks({ row, fields, onDetach }: { row: DraftRow } & Pick<RowGridProps, "fields" | "onDetach">): ReactNode {
  const t = useTranslations();
  const nameOf = useFieldName();
  const { instruction, findings = [] } = row.outcome ?? {};
  const remarks = [...problemsOf(row).map((problem) => ({ ...problem, outcome: "failure" })), ...findings];
  if (!instruction && remarks.length === 0 && !row.attachments?.length) return null;
  return (
    <tr className="border-t-0">
      <td colSpan={2} />
      <td colSpan={fields.length} className="px-1.5 pt-0 pb-1.5 text-xs">
        <div className="flex flex-wrap items-center gap-x-4">
          {instruction && (
            <p>
              <TextLink href={`/instructions/${instruction.id}`} target="_blank">
                {instruction.number}
              </TextLink>{" "}
              {t(`status.${instruction.status}`)}
            </p>
          )}
          <RowFiles row={row} onDetach={onDetach} />
        </div>
        {remarks.map(({ field, message, outcome }, index) => {
          const named = fields.find((known) => known === field);
          return (
            <p key={index} className={clsx("max-w-4xl", outcome === "failure" ? "text-danger" : "text-warning")}>
              {named && <span className="mr-1.5 font-medium">{nameOf(named)}</span>}
              {message}
            </p>
          );
        })}
      </td>
    </tr>
  );
}

/** One page of rows, each with its cells to correct and, beneath them, what was found. */
export function RowGrid({ rows, fields, scale, locked, onCorrect, onDetach }: RowGridProps): ReactNode {
  const t = useTranslations();
  const nameOf = useFieldName();
  return (
    <div
      role="group"
      aria-label={t("imports.rows")}
      tabIndex={0}
      className="overflow-x-auto rounded-md border bg-surface -outline-offset-2"
    >
      <table className="data-table">
        <thead>
          <tr>
            <th scope="col" className="px-1.5 text-right">
              {t("tables.line")}
            </th>
            <th scope="col" className="px-1.5">
              {t("common.result")}
            </th>
            {fields.map((field) => (
              <th
                key={field}
                scope="col"
                className={clsx("px-1.5", WIDTHS[field] ?? "min-w-24", field === "amount" && "text-right")}
              >
                {field === "amount" && scale !== 0 ? t("imports.amountIn", { unit: scaleWord(scale) }) : nameOf(field)}
              </th>
            ))}
          </tr>
        </thead>
        {rows.map((row) => {
          const [state, problems] = [stateOf(row), problemsOf(row)];
          return (
            <tbody key={row.key} data-line={row.line} className="border-t">
              <tr>
                <th scope="row" className="px-1.5 py-1 text-right text-xs font-normal text-muted tabular-nums">
                  {row.line}
                </th>
                <td className="px-1.5 py-1">
                  <Badge tone={TONES[state]}>{t(`imports.states.${state}`)}</Badge>
                </td>
                {fields.map((field) => (
                  <td key={field} className="px-px py-1">
                    <CellEditor
                      field={field}
                      label={t("imports.cell", { line: row.line, column: nameOf(field) })}
                      value={row.cells[field] ?? ""}
                      scale={field === "amount" ? scale : 0}
                      invalid={problems.some((problem) => problem.field === field)}
                      locked={locked || Boolean(row.outcome?.instruction)}
                      onCorrect={(text) => onCorrect(row.key, field, text)}
                    />
                  </td>
                ))}
              </tr>
              <Remarks {...{ row, fields, onDetach }} />
            </tbody>
          );
        })}
      </table>
    </div>
  );
}
