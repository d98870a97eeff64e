"use client";

import { ScanLine } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useForm, useWatch } from "react-hook-form";
import { ScanView } from "@/components/instructions/paper/scan-view";
import { ProblemAlert, useExplain, useSubmit } from "@/components/kit/api";
import { Button, Card, EmptyState } from "@/components/kit/ui";
import { FieldGrid, FileUpload, Form, Input, Select } from "@/components/kit/ui/form";
import { MAX_SCAN_PAGES } from "@/lib/domain/instructions/paper/requests";
import { ArrivalFields, SignatoryFields } from "./arrival-fields";
import { ContentFields } from "./content-fields";
import { useOptions } from "./use-options";
import { momentOf, type PaperValues, requestOf } from "./values";

interface PaperFormProps {
  funds: readonly { code: string; name: string }[];
  initial: PaperValues;
  /** The instruction that the paper cancels, if it is a cancellation. */
  cancels?: string;
}

export function PaperForm({ funds, initial, cancels }: PaperFormProps): ReactNode {
  const t = useTranslations();
  const explain = useExplain();
  const form = useForm<PaperValues>({ defaultValues: initial });
  const values = useWatch({ control: form.control }) as PaperValues;
  const { options, error } = useOptions(values.fundCode, momentOf(values.arrivedOn, values.arrivedAt));
  const { submit, pending, problem } = useSubmit(form);
  const [scan] = values.scan;

  function onSubmit(typed: PaperValues): Promise<unknown> {
    const path = cancels ? `/instructions/${cancels}/paper-cancellations` : "/papers";
    return submit((api) => api.post<{ id: string }>(path, requestOf(typed, Boolean(cancels))), {
      success: t("paper.form.recorded"),
      redirect: ({ id }) => `/paper/${id}`,
    });
  }

  return (
    <div className="grid items-start gap-3 lg:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]">
      <div className="min-w-0 lg:sticky lg:top-24">
        {scan ? (
          <ScanView key={scan.sha256} sha256={scan.sha256} />
        ) : (
          <Card>
            <EmptyState
              icon={<ScanLine />}
              title={t("paper.form.noScan")}
              description={t("paper.form.noScanHint", { pages: MAX_SCAN_PAGES })}
            />
          </Card>
        )}
      </div>
      <Form form={form} onSubmit={onSubmit}>
        <Card>
          <FieldGrid>
            <Select
              name="fundCode"
              label={t("common.fund")}
              required
              disabled={Boolean(cancels)}
              options={funds.map(({ code, name }) => ({ value: code, label: `${code} ${name}` }))}
            />
            <FileUpload
              name="scan"
              label={t("paper.scan.title")}
              kind="scan"
              max={1}
              accept="application/pdf,image/*"
              required
            />
          </FieldGrid>
          <ArrivalFields values={values} options={options} />
          {cancels ? (
            <Input name="reason" label={t("paper.cancelReason")} required />
          ) : (
            <ContentFields values={values} currencies={options?.currencies ?? []} />
          )}
          <SignatoryFields values={values} options={options} />
          <ProblemAlert problem={problem ?? (error ? explain(error) : null)} />
          <div className="sticky bottom-0 z-1 -mx-4 -mb-4 flex items-center gap-3 border-t bg-sunken px-4 py-2.5">
            <Button type="submit" variant="primary" pending={pending}>
              {t("paper.form.submit")}
            </Button>
            <span className="text-xs text-muted">{t(cancels ? "paper.form.thenCancel" : "paper.form.then")}</span>
          </div>
        </Card>
      </Form>
    </div>
  );
}
