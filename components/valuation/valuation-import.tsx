"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { ProblemAlert, useAction, withoutBlanks } from "@/components/api";
import { TableErrors, type WordedTableError } from "@/components/imports/table-errors";
import { TableSource } from "@/components/imports/table-source";
import { usePreview } from "@/components/imports/use-preview";
import { Amount, Table } from "@/components/ui";
import { Form } from "@/components/ui/form";
import { FEE_EXCLUSIONS } from "@/lib/domain/terms/money-terms";
import type { ValuationRow } from "@/lib/domain/valuation/figures";
import type { EntryOutcome } from "@/lib/server/valuation/enter-valuations";
import { SendValuations } from "./send-valuations";

const ROWS_SHOWN = 20;

export function ValuationImport(): ReactNode {
  const t = useTranslations();
  const { file, preview, busy, read, ...reading } = usePreview<{ rows: ValuationRow[]; errors: WordedTableError[] }>(
    "valuations",
  );
  const form = useForm({ defaultValues: { reason: "" } });
  const { run, pending, problem } = useAction<EntryOutcome>(form);
  const { rows = [], errors = [] } = preview ?? {};
  const summary = t("valuation.read", { name: file?.name ?? "", count: rows.length });
  const action = {
    path: "/valuations",
    success: (outcome: EntryOutcome) => t("valuation.entered", outcome),
    redirect: `/fees/valuations?date=${rows.reduce((last, { date }) => (date > last ? date : last), "")}`,
  };
  return (
    <>
      <TableSource onFile={(chosen) => void read(chosen)} busy={busy} />
      <ProblemAlert problem={reading.problem} />
      <TableErrors errors={errors} />
      {preview && <p role="status">{summary}</p>}
      {rows.length > 0 && errors.length === 0 && (
        <Form form={form} onSubmit={(values) => run(action, { ...withoutBlanks(values), items: rows })}>
          <Table
            label={summary}
            rows={rows.slice(0, ROWS_SHOWN)}
            columns={[
              { header: t("common.fund"), cell: ({ fundCode, shareClass }) => [fundCode, shareClass].join(" ") },
              { header: t("valuation.date"), cell: ({ date }) => date },
              {
                header: t("valuation.netAssets"),
                numeric: true,
                cell: ({ netAssets }) => <Amount value={netAssets} />,
              },
              { header: t("valuation.units"), numeric: true, cell: ({ units }) => <Amount value={units} /> },
              ...FEE_EXCLUSIONS.filter((kind) => rows.some(({ excluded }) => excluded[kind])).map((kind) => ({
                header: t(`valuation.excluded.${kind}`),
                numeric: true,
                cell: ({ excluded }: ValuationRow) => <Amount value={excluded[kind]} />,
              })),
            ]}
          />
          <SendValuations label={t("valuation.saveImport")} pending={pending} problem={problem} />
        </Form>
      )}
    </>
  );
}
