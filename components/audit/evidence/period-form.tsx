"use client";

import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useForm, useWatch } from "react-hook-form";
import { ProblemAlert, useSubmit } from "@/components/kit/api";
import { download } from "@/components/kit/files/download-button";
import { Button } from "@/components/kit/ui/button";
import { DateInput, Form, Input } from "@/components/kit/ui/form";
import { LeftOutAlert } from "@/components/kit/ui/left-out-alert";
import { type Days, daysAsked, leftOutBy } from "@/lib/domain/platform/period";

export function PeriodForm({ code, today, granted }: { code: string; today: string; granted: Days[] }): ReactNode {
  const t = useTranslations("evidence");
  const form = useForm({ defaultValues: { from: `${today.slice(0, 8)}01`, to: today, since: "" } });
  const { submit, pending, problem } = useSubmit(form);
  const asked = daysAsked(useWatch({ control: form.control }));
  const leftOut = asked.from && asked.to ? leftOutBy(asked, [{ code, granted }]) : [];
  return (
    <Form
      form={form}
      disposable
      onSubmit={(values) =>
        submit(() => download(`/funds/${code}/evidence?${new URLSearchParams(values)}`), { refresh: false })
      }
    >
      <div className="grid gap-3 sm:grid-cols-3">
        <DateInput name="from" label={t("from")} required />
        <DateInput name="to" label={t("to")} required />
        <Input name="since" label={t("since")} placeholder={t("sinceHint")} />
      </div>
      <LeftOutAlert leftOut={leftOut} />
      <ProblemAlert problem={problem} />
      <Button type="submit" variant="primary" icon={<Download />} pending={pending}>
        {t("downloadFund")}
      </Button>
    </Form>
  );
}
