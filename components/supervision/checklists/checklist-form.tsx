"use client";

import { CheckCheck, PenLine } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useForm, useWatch } from "react-hook-form";
import { type Api, ApiProblem, useSubmit } from "@/components/kit/api";
import { useSigner } from "@/components/kit/signing";
import { Alert, Button, Card, FootBar, fundOptions, optionsOf, Sub } from "@/components/kit/ui";
import { Form, MultiPicker, RadioGroup, Textarea } from "@/components/kit/ui/form";
import { withVisibleText } from "@/lib/domain/platform/typed-text";
import {
  type Checklist,
  CHECKLIST_ACTION,
  CHECKLIST_FINDINGS,
  type ChecklistAnswer,
  checklistContentOf,
  type ChecklistItem,
  isException,
  MAX_NOTE,
} from "@/lib/domain/supervision/checklists/checklist";

type Values = { funds: string[]; answers: { finding: string; note: string }[]; reason?: string };
type Result = { id: string; ok: boolean; checklistId?: string; code?: string; detail?: string };

interface ChecklistFormProps {
  installation: string;
  checklist: Checklist;
  funds: { code: string; name: string }[];
  /** The version that is being corrected. */
  earlier?: { version: number; answers: ChecklistAnswer[] };
}

function ItemRow({ item, index, finding }: { item: ChecklistItem; index: number; finding?: string }): ReactNode {
  const t = useTranslations("checklists");
  return (
    <li className="grid items-center gap-x-6 gap-y-1 px-3 py-2 sm:px-4 lg:grid-cols-[minmax(0,1fr)_auto]">
      <div className="wrap-anywhere">
        {item.text}
        <Sub>{item.clause}</Sub>
      </div>
      <RadioGroup
        name={`answers.${index}.finding`}
        label={item.text}
        options={optionsOf(CHECKLIST_FINDINGS, (value) => t(`findings.${value}`))}
        hideLabel
        required
      />
      {finding === "exception" && (
        <Textarea
          name={`answers.${index}.note`}
          label={t("note")}
          rows={2}
          maxLength={MAX_NOTE}
          className="col-span-full"
          required
        />
      )}
    </li>
  );
}

/** One set of answers, signed for each chosen fund by itself with one unlock. No answer is filled in unasked. */
export function ChecklistForm({ installation, checklist, funds, earlier }: ChecklistFormProps): ReactNode {
  const t = useTranslations("checklists");
  const common = useTranslations("common");
  const signer = useSigner();
  const { from, to, items } = checklist;
  const form = useForm<Values>({
    defaultValues: {
      funds: funds.map(({ code }) => code),
      answers: items.map((_, index) => ({ finding: "", note: "", ...earlier?.answers[index] })),
    },
  });
  const { submit, pending, problem } = useSubmit(form);
  const [ticked, answers] = useWatch({ control: form.control, name: ["funds", "answers"] });
  // A colleague may have signed some since they were ticked.
  const chosen = funds.filter(({ code }) => ticked.includes(code));
  const [done, exceptions] = [answers.filter(({ finding }) => finding).length, answers.filter(isException).length];

  function clearTheRest(): void {
    answers.forEach(({ finding }, index) => {
      if (!finding) form.setValue(`answers.${index}.finding`, "clear", { shouldValidate: true });
    });
  }

  async function send(api: Api, values: Values): Promise<Result[]> {
    const given = values.answers.map(({ finding, note }, index) => ({
      ...{ id: items[index]?.id, finding },
      ...(finding === "exception" && { note }),
    }));
    const found = exceptions > 0 ? t("exceptions", { count: exceptions }) : t("noExceptions");
    const summary = (
      <p className="font-medium">
        {[t("between", { from, to }), t("fundCount", { count: chosen.length }), found].join(" · ")}
      </p>
    );
    const correction = earlier && { version: earlier.version + 1, reason: values.reason };
    const signed = await Promise.all(
      chosen.map(async ({ code }) => {
        const body = withVisibleText({ fundCode: code, periodEnd: to, answers: given, ...correction });
        const content = checklistContentOf(installation, code, checklist);
        return { ...body, signature: await signer.sign({ action: CHECKLIST_ACTION, content, body, summary }) };
      }),
    );
    const { results } = await api.post<{ results: Result[] }>("/checklists/sign", { items: signed });
    const refused = results.filter(({ ok }) => !ok);
    if (refused.length === 0) return results;
    const fields = refused.map(({ id, code = "", detail }) => {
      const fundCode = id.slice(0, id.lastIndexOf("/"));
      return { field: "", code, message: `${fundCode}: ${detail}` };
    });
    const detail = t("refused", { done: results.length - refused.length, count: refused.length });
    throw new ApiProblem(409, { code: "CHECKLISTS_REFUSED", detail, fields });
  }

  const sign = (values: Values): Promise<unknown> =>
    submit((api) => send(api, values), {
      success: (results) => t("signed", { count: results.length }),
      redirect: ([only, ...more]) => (more.length > 0 ? "/checklists" : `/checklists/${only?.checklistId}`),
    });

  return (
    <Form form={form} onSubmit={sign}>
      <Card>
        {funds.length > 1 || chosen.length === 0 ? (
          <MultiPicker name="funds" label={common("fund")} options={fundOptions(funds)} required />
        ) : (
          <p className="font-medium">{fundOptions(funds)[0]?.label}</p>
        )}
        {earlier && (
          <Textarea
            name="reason"
            label={t("reason")}
            hint={t("correctingHint")}
            rows={2}
            maxLength={MAX_NOTE}
            required
          />
        )}
      </Card>
      <Card
        flush
        title={t("items")}
        actions={
          <Button icon={<CheckCheck />} disabled={done === items.length} onClick={clearTheRest}>
            {t("restClear")}
          </Button>
        }
      >
        <ol className="divide-y">
          {items.map((item, index) => (
            <ItemRow key={item.id} {...{ item, index }} finding={answers[index]?.finding} />
          ))}
        </ol>
      </Card>
      <FootBar problem={problem}>
        {exceptions > 0 && chosen.length > 1 && (
          <Alert tone="warning" className="basis-full">
            {t("sharedException", { count: chosen.length })}
          </Alert>
        )}
        <p role="status" className="mr-auto">
          {t("answered", { done, count: items.length })}
          {exceptions > 0 && ` · ${t("exceptions", { count: exceptions })}`}
        </p>
        <Button type="submit" variant="primary" icon={<PenLine />} pending={pending} disabled={chosen.length === 0}>
          {t("sign", { count: chosen.length })}
        </Button>
      </FootBar>
    </Form>
  );
}
