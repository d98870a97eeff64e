"use client";

import { PenLine } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { useForm, useWatch } from "react-hook-form";
import { api, type Body, ProblemAlert, type Signing, useAction, useExplain } from "@/components/kit/api";
import { Alert, Button, Card, fundOptions } from "@/components/kit/ui";
import { Checkbox, FieldGrid, FileUpload, Form, Input, Picker, Select, Textarea } from "@/components/kit/ui/form";
import { NoticedBreaches } from "@/components/supervision/breaches/noticed-breaches";
import { parse } from "@/lib/domain/platform/parse";
import { attempt } from "@/lib/domain/platform/refusal";
import { datedBreaches } from "@/lib/domain/supervision/breaches/notice";
import {
  type LetterContent,
  letterContentOf,
  letterDraftSchema,
  MAX_LETTER_FILES,
} from "@/lib/domain/supervision/letter";
import type { BreachLetter } from "@/lib/server/supervision/breaches/draft-letter";
import type { LetterDates } from "@/lib/server/supervision/letters/get-letter-dates";
import type { LetterOutcome } from "@/lib/server/supervision/letters/letter-steps";

type Values = { id: string; fundCode: string; subject: string; text: string; breach: boolean; cureDays: string };

interface LetterFormProps {
  /** `id` goes into the form when it opens, so that a retry names the same letter. */
  initial: Pick<Values, "id" | "fundCode" | "breach"> &
    Partial<Pick<Values, "subject" | "text">> &
    Pick<LetterContent, "clearing">;
  place: Pick<LetterContent, "installation" | "from">;
  funds: readonly { code: string; name: string }[];
  instructionId: string | null;
  /** What Hufu has drafted about breaches of limits. */
  draft?: BreachLetter;
}

function useLetterDates(fundCode: string): { dates?: LetterDates; failure?: unknown } {
  const [latest, setLatest] = useState<{ fundCode: string; dates?: LetterDates; failure?: unknown }>({ fundCode: "" });
  useEffect(() => {
    if (!fundCode) return undefined;
    const superseded = new AbortController();
    const path = `/funds/${encodeURIComponent(fundCode)}/letter-dates`;
    api.get<LetterDates>(path, undefined, { signal: superseded.signal }).then(
      (dates) => setLatest({ fundCode, dates }),
      (failure: unknown) => superseded.signal.aborted || setLatest({ fundCode, failure }),
    );
    return () => superseded.abort();
  }, [fundCode]);
  return latest.fundCode === fundCode ? latest : {};
}

export function LetterForm({ initial, place, funds, instructionId, draft }: LetterFormProps): ReactNode {
  const t = useTranslations();
  const explain = useExplain();
  const { subject = "", text = "", cureDays: days = initial.clearing ? 1 : "" } = draft?.letter ?? {};
  const form = useForm<Values>({ defaultValues: { subject, text, cureDays: String(days), ...initial } });
  const { dates, failure } = useLetterDates(useWatch({ control: form.control, name: "fundCode" }));
  const { run, pending, problem } = useAction<LetterOutcome>(form);
  const cureDays = Number(useWatch({ control: form.control, name: "cureDays" }));
  const letterDate = dates?.cure.find((cure) => cure.days === cureDays)?.date;
  const drafted = draft?.breaches.map((breach) => breach.drafted);
  const breaches = drafted && letterDate ? datedBreaches(drafted, letterDate) : draft?.letter.breaches;
  const setsDate = drafted?.some(({ byLetter }) => byLetter) ?? !initial.clearing;

  /** The content is made here from what was typed. Where that fails, the server's refusal says why in words. */
  async function sign(body: Body): Promise<Signing> {
    const typed = attempt(() => parse(letterDraftSchema, body));
    if (typed.ok) return { action: "letter.send", content: letterContentOf(typed.value, place) };
    await api.post("/letters", body);
    throw typed.refusal;
  }

  const send = (values: Values): Promise<unknown> =>
    run(
      {
        path: "/letters",
        sign,
        summary: <p className="font-medium wrap-anywhere">{`${values.fundCode} · ${values.subject}`}</p>,
        success: ({ number }) => t("letters.sent", { number }),
        redirect: ({ id }) => `/letters/${id}`,
      },
      { ...values, instructionId, cureDays, clearing: initial.clearing, ...(breaches && { breaches }) },
    );

  return (
    <Form form={form} onSubmit={send}>
      <Card>
        <FieldGrid>
          <Picker name="fundCode" label={t("common.fund")} required options={fundOptions(funds)} />
          {setsDate && (!draft || dates) && (
            <Select
              name="cureDays"
              label={t(draft ? "breaches.letterDate" : "letters.cureBy")}
              required
              options={(dates?.cure ?? []).map((cure) => ({
                value: String(cure.days),
                label: t("letters.inDays", cure),
              }))}
            />
          )}
        </FieldGrid>
        {dates && !initial.clearing && (
          <Alert>{t("letters.replyHint", { clause: dates.clause, date: dates.replyBy })}</Alert>
        )}
        {failure !== undefined && <ProblemAlert problem={explain(failure)} />}
        <Input name="subject" label={t("letters.subject")} required />
        <Textarea name="text" label={t("letters.body")} rows={draft ? 12 : 8} required />
        {draft && breaches ? (
          <NoticedBreaches breaches={draft.breaches} noticed={breaches} />
        ) : (
          <Checkbox name="breach" label={t("letters.breach")} />
        )}
        <FileUpload name="attachments" label={t("letters.attachments")} max={MAX_LETTER_FILES} />
        <ProblemAlert problem={problem} />
        <div>
          <Button type="submit" variant="primary" icon={<PenLine />} pending={pending}>
            {t("letters.send")}
          </Button>
        </div>
      </Card>
    </Form>
  );
}
