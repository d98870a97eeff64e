"use client";

import { type ReactNode, useEffect, useState } from "react";
import { ScanLine } from "lucide-react";
import { useTranslations } from "next-intl";
import { useForm, useWatch } from "react-hook-form";
import { ScanView } from "@/components/instructions/paper/scan-view";
import { api, ProblemAlert, useExplain, useSubmit } from "@/components/kit/api";
import { Button, Card, EmptyState, FootBar, fundOptions } from "@/components/kit/ui";
import { FieldGrid, FileUpload, Form, Input, Picker } from "@/components/kit/ui/form";
import { MAX_SCAN_PAGES } from "@/lib/domain/instructions/paper/requests";
import type { PaperOptions } from "@/lib/server/instructions/paper/get-paper-options";
import { ArrivalFields, SignatoryFields } from "./arrival-fields";
import { ContentFields } from "./content-fields";
import { momentOf, type PaperValues, requestOf } from "./values";

/** What was in force for a fund at the time typed so far. */
function useOptions(fundCode: string, at: string | undefined): { options?: PaperOptions; error?: unknown } {
  const [answer, setAnswer] = useState<{ fundCode: string; options?: PaperOptions; error?: unknown }>();
  useEffect(() => {
    if (!fundCode) return undefined;
    const abort = new AbortController();
    const path = `/funds/${encodeURIComponent(fundCode)}/paper-options?${new URLSearchParams(at && { at })}`;
    api.get<PaperOptions>(path, undefined, { signal: abort.signal }).then(
      (options) => setAnswer({ fundCode, options }),
      (error: unknown) => abort.signal.aborted || setAnswer({ fundCode, error }),
    );
    return () => abort.abort();
  }, [fundCode, at]);
  return answer?.fundCode === fundCode ? answer : {};
}

interface PaperFormProps {
  funds: readonly { code: string; name: string }[];
  initial: PaperValues;
  /** The instruction that the paper cancels, if it is a cancellation. */
  cancels?: string;
  /** The mistyped record of the same paper, if it is being recorded again. */
  corrects?: string;
}

export function PaperForm({ funds, initial, cancels, corrects }: PaperFormProps): ReactNode {
  const t = useTranslations();
  const explain = useExplain();
  const form = useForm<PaperValues>({ defaultValues: initial });
  const values = useWatch({ control: form.control }) as PaperValues;
  const { options, error } = useOptions(values.fundCode, momentOf(values.arrivedOn, values.arrivedAt));
  const { submit, pending, problem } = useSubmit(form);
  const [scan] = values.scan;

  function onSubmit(typed: PaperValues): Promise<unknown> {
    const recording = corrects ? `/papers/${corrects}/corrections` : "/papers";
    const path = cancels ? `/instructions/${cancels}/paper-cancellations` : recording;
    // The box holds only minutes, so a time that was not touched is left to the server to keep.
    const keepsTime = corrects && typed.arrivedOn === initial.arrivedOn && typed.arrivedAt === initial.arrivedAt;
    const body = { ...requestOf(typed, Boolean(cancels)), ...(keepsTime && { arrivedAt: undefined }) };
    return submit((api) => api.post<{ id: string }>(path, body), {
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
            <Picker
              name="fundCode"
              label={t("common.fund")}
              required
              disabled={Boolean(cancels ?? corrects)}
              options={fundOptions(funds)}
            />
            {corrects ? (
              <Input
                name="reason"
                label={t("mistyped.reason")}
                hint={t("mistyped.reasonHint")}
                maxLength={500}
                required
              />
            ) : (
              <FileUpload
                name="scan"
                label={t("paper.scan.title")}
                kind="scan"
                max={1}
                accept="application/pdf,image/*"
                required
              />
            )}
          </FieldGrid>
          <ArrivalFields values={values} options={options} />
          {cancels ? (
            <Input name="reason" label={t("paper.cancelReason")} required />
          ) : (
            <ContentFields values={values} accounts={options?.accounts ?? []} />
          )}
          <SignatoryFields values={values} options={options} />
          <ProblemAlert problem={problem ?? (error ? explain(error) : null)} />
          <FootBar inCard>
            <Button type="submit" variant="primary" pending={pending}>
              {t(corrects ? "mistyped.submit" : "paper.form.submit")}
            </Button>
            <span className="flex-1 text-xs text-muted">
              {t(cancels ? "paper.form.thenCancel" : corrects ? "mistyped.then" : "paper.form.then")}
            </span>
          </FootBar>
        </Card>
      </Form>
    </div>
  );
}
