"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useForm, useWatch } from "react-hook-form";
import { BatchResults, BatchTotals, type ItemResult } from "@/components/instructions/batch/batch-results";
import { type Api, ProblemAlert, useSubmit } from "@/components/kit/api";
import { useSigner } from "@/components/kit/signing";
import { Alert, Button, Dialog, DialogCancel, DialogFooter, Table } from "@/components/kit/ui";
import { DateInput, Form, Input } from "@/components/kit/ui/form";
import { readDate } from "@/components/kit/ui/format";
import {
  type OverdueRow,
  type OverdueStep,
  overdueRequest,
  wouldBeLate,
} from "@/lib/domain/instructions/day-end/overdue";
import { ruleOf } from "@/lib/domain/instructions/lifecycle";
import { usePaymentColumns } from "./overdue-columns";

const MOST_NAMED = 8;

interface OverdueDialogProps {
  step: OverdueStep;
  rows: OverdueRow[];
  today: string;
  onDone: () => void;
  onClose: () => void;
}

/** One date or one reason, a signature for each row, and then a result for each. */
export function OverdueDialog({ step, rows, today, onDone, onClose }: OverdueDialogProps): ReactNode {
  const t = useTranslations();
  const signer = useSigner();
  const columns = usePaymentColumns();
  const onTimeForAll = rows
    .flatMap(({ onTimeFrom }) => onTimeFrom ?? [])
    .sort()
    .at(-1);
  const form = useForm({ defaultValues: { payDate: onTimeForAll ?? today, reason: "" } });
  const { submit, pending, problem } = useSubmit(form);
  const [results, setResults] = useState<ItemResult[] | null>(null);
  const payDate = readDate(useWatch({ control: form.control, name: "payDate" })) ?? "";
  const late = step === "redate" && payDate >= today ? rows.filter((row) => wouldBeLate(row, payDate)) : [];
  const numbers =
    late
      .slice(0, MOST_NAMED)
      .map(({ content }) => content.number)
      .join(", ") + (late.length > MOST_NAMED ? "…" : "");
  const summary = <BatchTotals rows={rows} />;

  async function send(api: Api): Promise<void> {
    const items = await Promise.all(
      rows.map(async (row) => {
        const { action, body } = overdueRequest(step, row, { payDate, reason: form.getValues("reason") });
        const signature = ruleOf(action).signed && (await signer.sign({ action, content: row.content, body, summary }));
        return { id: row.id, action, ...body, signature };
      }),
    );
    setResults((await api.post<{ results: ItemResult[] }>("/instructions/batch", { items })).results);
  }

  return (
    <Dialog
      open
      width="xl"
      // Closed while the request is out, it would never show which rows went through.
      onOpenChange={() => (results || !pending) && onClose()}
      title={t(`overdue.dialog.${step}`, { count: rows.length })}
      description={!results && t(`overdue.hints.${step}`)}
    >
      {results ? (
        <>
          <BatchResults rows={rows} results={results} />
          <DialogFooter>
            <Button variant="primary" autoFocus onClick={onClose}>
              {t("common.done")}
            </Button>
          </DialogFooter>
        </>
      ) : (
        <Form form={form} onSubmit={() => submit(send, { onDone })}>
          {step === "redate" && (
            <DateInput name="payDate" label={t("instructionDetail.dialog.newDate")} className="max-w-48" required />
          )}
          {late.length > 0 && <Alert tone="warning">{t("overdue.late", { count: late.length, numbers })}</Alert>}
          {(step === "cancel" || late.length > 0) && <Input name="reason" label={t("common.reason")} required />}
          <Table
            label={t("overdue.title")}
            rows={rows}
            columns={[
              {
                header: t("common.instructionNumber"),
                nowrap: true,
                cell: ({ content }) => content.number,
                sub: ({ content, payDate: due }) => `${content.fundCode} · ${due}`,
              },
              ...columns,
            ]}
          />
          {summary}
          <ProblemAlert problem={problem} />
          <DialogFooter>
            <DialogCancel disabled={pending} />
            <Button type="submit" variant={step === "cancel" ? "danger" : "primary"} pending={pending}>
              {t(`overdue.submit.${step}`)}
            </Button>
          </DialogFooter>
        </Form>
      )}
    </Dialog>
  );
}
