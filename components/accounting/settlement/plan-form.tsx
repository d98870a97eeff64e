"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { useForm, useWatch } from "react-hook-form";
import { CheckList } from "@/components/instructions/check-list";
import { api, type Body, ProblemAlert, type Signing, useAction, useExplain, withoutBlanks } from "@/components/kit/api";
import { Alert, Button, Card, Split } from "@/components/kit/ui";
import { AmountInput, DateInput, FieldGrid, Form, Input, type Option, Picker, Select } from "@/components/kit/ui/form";
import { planDraftSchema } from "@/lib/domain/accounting/settlement/dividend";
import { planPath } from "@/lib/domain/accounting/settlement/paths";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import type { Currency } from "@/lib/domain/platform/money/currency";
import type { PlanPreview } from "@/lib/server/accounting/dividends/vet-plan";
import { CURRENCY_OPTIONS } from "./figures-form";
import { PlanSummary } from "./plan-summary";

const PAUSE_MS = 400;

type Values = { id: string; currency: Currency };
type Verdict = { checks?: CheckResult[]; refusal?: string };

/** The server's checks of the body as it now stands, once typing pauses. */
function useVerdict(body: string | null): Verdict {
  const explain = useExplain();
  const [answer, setAnswer] = useState<Verdict & { body?: string }>({});
  useEffect(() => {
    if (body === null || body === answer.body) return undefined;
    const stale = new AbortController();
    const timer = setTimeout(() => {
      api.post<PlanPreview>("/dividends/preview", JSON.parse(body), { signal: stale.signal }).then(
        ({ checks }) => setAnswer({ body, checks }),
        (error: unknown) => stale.signal.aborted || setAnswer({ body, refusal: explain(error).detail }),
      );
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stale.abort();
    };
  }, [body, answer.body, explain]);
  return answer.body === body ? answer : {};
}

export function PlanForm({
  id,
  installation,
  funds,
}: {
  id: string;
  installation: string;
  funds: Option[];
}): ReactNode {
  const t = useTranslations();
  const form = useForm<Values>({ defaultValues: { id, currency: "CNY" } });
  const { run, pending, problem } = useAction<{ id: string }>(form);
  const values = useWatch({ control: form.control });
  const typed = withoutBlanks(values);
  const { data: draft } = planDraftSchema.safeParse(typed);
  const content = draft && { ...draft, installation };
  const { checks, refusal } = useVerdict(content ? JSON.stringify(typed) : null);
  const summary = content && <PlanSummary content={content} />;
  const money = { currency: values.currency, capitals: false };

  /** The browser makes the content from what was typed. Where it cannot, the server's preview says why. */
  async function sign(body: Body): Promise<Signing> {
    await api.post("/dividends/preview", body);
    return { action: "dividend.propose", content: { ...planDraftSchema.parse(body), installation } };
  }

  const propose = (sent: Values): unknown =>
    run(
      { path: "/dividends", sign, summary, success: t("dividends.proposed"), redirect: (plan) => planPath(plan.id) },
      withoutBlanks(sent),
    );

  return (
    <div className="[--aside:28rem]">
      <Split
        aside={
          <Card title={t("dividends.plan")}>
            {summary ?? <p className="text-muted">{t("dividends.fillIn")}</p>}
            {refusal && <Alert tone="warning">{refusal}</Alert>}
            {checks && <CheckList checks={checks} compact />}
          </Card>
        }
      >
        <Card>
          <Form form={form} onSubmit={propose}>
            <FieldGrid>
              <Picker name="fundCode" label={t("common.fund")} options={funds} required wide />
              <Input
                name="shareClass"
                label={t("common.shareClass")}
                hint={t("dividends.shareClassHint")}
                maxLength={1}
              />
              <Select name="currency" label={t("common.currency")} options={CURRENCY_OPTIONS} required />
              <DateInput name="baseDate" label={t("dividends.baseDate")} required />
              <DateInput name="payDate" label={t("dividends.payDate")} required />
              <Input name="unitValue" label={t("dividends.unitValue")} inputMode="decimal" required />
              <Input name="perTenUnits" label={t("dividends.perTenUnits")} inputMode="decimal" required />
              <Input name="units" label={t("dividends.units")} inputMode="decimal" required />
              <AmountInput name="distributable" label={t("dividends.distributable")} {...money} required />
              <AmountInput name="reinvested" label={t("dividends.reinvested")} {...money} />
            </FieldGrid>
            <ProblemAlert problem={problem} />
            <div className="flex justify-end">
              <Button type="submit" variant="primary" pending={pending}>
                {t("ui.signAndSubmit")}
              </Button>
            </div>
          </Form>
        </Card>
      </Split>
    </div>
  );
}
