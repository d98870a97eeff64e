"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { ProblemAlert, useAction } from "@/components/kit/api";
import { FileReading } from "@/components/kit/files/file-reading";
import { TableSource } from "@/components/kit/files/table-source";
import { type FilePreview, usePreview } from "@/components/kit/files/use-preview";
import { Button } from "@/components/kit/ui";
import { Form } from "@/components/kit/ui/form";
import { type FactItem, STATED_FACTS } from "@/lib/domain/supervision/facts/stated-facts";
import type { FactsOutcome } from "@/lib/server/supervision/facts/state-facts";
import { WhenAndWhence } from "./fact-dialog";
import { SubjectTable } from "./subject-table";

const ROWS_SHOWN = 20;

type Preview = FilePreview & { rows: FactItem[]; changes: Omit<FactsOutcome, "days"> };

export function FactImport({ from }: { from: string }): ReactNode {
  const t = useTranslations();
  const reading = usePreview<Preview>("facts");
  const form = useForm({ defaultValues: { effectiveFrom: from, source: "" } });
  const { run, pending, problem } = useAction<FactsOutcome>(form);
  const { preview } = reading;
  const fields = [
    ...(["code", "name", "party", "fundCode", "issueAmount"] as const).map(
      (key) => [key, t(`facts.columns.${key}`)] as const,
    ),
    ...STATED_FACTS.map((key) => [key, t(`limits.facts.${key}`)] as const),
  ];
  const action = { path: "/facts", redirect: "/facts", success: (outcome: FactsOutcome) => t("facts.saved", outcome) };
  return (
    <>
      <TableSource onFile={reading.read} busy={reading.busy} />
      <ProblemAlert problem={reading.problem} />
      <FileReading reading={reading} fields={fields} />
      {preview?.errors.length === 0 && (
        <p role="status">{t("facts.read", { count: preview.rows.length, ...preview.changes })}</p>
      )}
      {preview?.errors.length === 0 && preview.rows.length > 0 && (
        <Form form={form} onSubmit={(values) => run(action, { ...values, items: preview.rows })}>
          <SubjectTable rows={preview.rows.slice(0, ROWS_SHOWN)} />
          <WhenAndWhence />
          <ProblemAlert problem={problem} />
          <Button type="submit" variant="primary" pending={pending}>
            {t("facts.import")}
          </Button>
        </Form>
      )}
    </>
  );
}
