"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { ProblemAlert, useAction, withoutBlanks } from "@/components/kit/api";
import { FileReading } from "@/components/kit/files/file-reading";
import { TableSource } from "@/components/kit/files/table-source";
import { type FilePreview, usePreview } from "@/components/kit/files/use-preview";
import { Button, FootBar, groupDigits, Table } from "@/components/kit/ui";
import { Form, Input } from "@/components/kit/ui/form";
import { feeId } from "@/lib/domain/accounting/fees/view";
import { FEE_TYPES } from "@/lib/domain/platform/instruction-types";
import { fen, yuan } from "@/lib/domain/platform/money/money";
import type { FigureOutcome } from "@/lib/server/accounting/fees/figures/enter-figures";
import type { PreviewedFigure } from "@/lib/server/accounting/fees/figures/import-figures";

const replaces = ({ was, accrued }: PreviewedFigure): boolean => was !== null && was !== accrued;

export function FigureImport(): ReactNode {
  const t = useTranslations();
  const reading = usePreview<FilePreview & { rows: PreviewedFigure[] }>("fees");
  const fields = [
    ["fundCode", t("settlement.fundCode")] as const,
    ["month", t("fees.month")] as const,
    ["type", t("feeMonths.type")] as const,
    ["accrued", t("fees.accrued")] as const,
    ...FEE_TYPES.map((type) => [type, t(`types.${type}`)] as const),
    ["currency", t("common.currency")] as const,
  ];
  const form = useForm({ defaultValues: { reason: "" } });
  const { run, pending, problem } = useAction<FigureOutcome>(form);
  const { rows = [], errors = [] } = reading.preview ?? {};
  const changed = rows.filter(replaces);
  const total = groupDigits(yuan(rows.reduce((sum, { accrued }) => sum + fen(accrued ?? "0"), 0n)));
  const summary = t("feeMonths.import.read", { count: rows.length, total });
  const action = {
    path: "/fees/figures",
    amends: true as const,
    body: { items: rows.map(({ fundCode, month, type, accrued }) => ({ fundCode, month, type, accrued })) },
    success: (outcome: FigureOutcome) => t("feeMonths.figures.entered", outcome),
    redirect: `/fees/figures?month=${rows.reduce((last, { month }) => (month > last ? month : last), "")}`,
  };
  return (
    <>
      <TableSource onFile={reading.read} busy={reading.busy} />
      <ProblemAlert problem={reading.problem} />
      <FileReading reading={reading} fields={fields} />
      {reading.preview && errors.length === 0 && <p role="status">{summary}</p>}
      {rows.length > 0 && errors.length === 0 && (
        <Form form={form} onSubmit={(values) => run(action, withoutBlanks(values))}>
          <Table
            label={summary}
            rows={[...changed, ...rows.filter((row) => !replaces(row))]}
            rowKey={feeId}
            columns={[
              { header: t("common.fund"), cell: ({ fundCode }) => fundCode },
              { header: t("fees.month"), nowrap: true, cell: ({ month }) => month },
              { header: t("feeMonths.type"), nowrap: true, cell: ({ type }) => t(`types.${type}`) },
              changed.length > 0 && {
                header: t("feeMonths.import.was"),
                amount: (row) => ({ value: replaces(row) ? row.was : null }),
              },
              { header: t("fees.accrued"), amount: ({ accrued }) => ({ value: accrued }) },
            ]}
          />
          <FootBar problem={problem}>
            {changed.length > 0 && (
              <Input
                name="reason"
                label={t("feeMonths.figures.reason")}
                maxLength={500}
                className="flex-1"
                required={changed.some(({ isCompared }) => isCompared)}
              />
            )}
            <Button type="submit" variant="primary" className="self-end" pending={pending}>
              {t("feeMonths.import.send")}
            </Button>
          </FootBar>
        </Form>
      )}
    </>
  );
}
