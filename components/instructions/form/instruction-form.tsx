"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { type FieldErrors, type Resolver, set, useForm, useWatch } from "react-hook-form";
import { PenLine } from "lucide-react";
import { SignedContent } from "@/components/instructions/signed-content";
import { type Api, ProblemAlert, useSubmit } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { useProblemText } from "@/components/kit/api/use-problem-text";
import { Button, Card, FootBar, Split, TextLink } from "@/components/kit/ui";
import { Form } from "@/components/kit/ui/form";
import { markSaved } from "@/components/kit/unsaved/form-baseline";
import { flowOf } from "@/lib/domain/instructions/definitions/type-definitions";
import { instructionInputSchema } from "@/lib/domain/instructions/input";
import { fieldProblems } from "@/lib/domain/platform/parse";
import type { InstructionView } from "@/lib/server/instructions/lifecycle/view";
import { InstructionFields } from "./instruction-fields";
import { PreviewPanel } from "./preview-panel";
import { usePreview } from "./use-preview";
import { bodyOf, type FormValues, valuesOf } from "./values";

function SubmitDialog({ draft, onClose }: { draft: InstructionView; onClose: () => void }): ReactNode {
  const t = useTranslations("instructionForm");
  const { id, number, version, content } = draft;
  return (
    <FormDialog
      open
      onOpenChange={onClose}
      label={t("submitTitle", { number })}
      description={t("submitHint")}
      summary={<SignedContent content={content} />}
      path={`/instructions/${id}/submit`}
      body={{ version }}
      sign={{ action: "submit", content }}
      success={t("submitted", { number })}
      redirect={`/instructions/${id}`}
    />
  );
}

/** The schema that the server uses, and its words, without the round trip. */
function useResolver(): Resolver<FormValues> {
  const textOf = useProblemText();
  return (values) => {
    const parsed = instructionInputSchema.safeParse(bodyOf(values), { reportInput: true });
    if (parsed.success) return { values, errors: {} };
    const errors: FieldErrors<FormValues> = {};
    for (const problem of fieldProblems(parsed.error)) {
      const empty = parsed.error.issues.some(({ path, input }) => path.join(".") === problem.field && input === "");
      set(errors, problem.field, { type: problem.code, message: textOf(empty ? { code: "REQUIRED" } : problem) });
    }
    // The schema asks for these only once it has an amount; an empty form should mark every gap at once.
    const routing = values.currency === "CNY" ? "bankCode" : "bic";
    if (flowOf(values) === "pay" && !values.payee[routing].trim())
      set(errors, `payee.${routing}`, { type: "REQUIRED", message: textOf({ code: "REQUIRED" }) });
    return { values: {}, errors };
  };
}

interface InstructionFormProps {
  funds: readonly { code: string; name: string }[];
  initial: FormValues;
  /** The draft being edited, if it exists already. */
  draft?: InstructionView;
}

export function InstructionForm({ funds, initial, draft }: InstructionFormProps): ReactNode {
  const t = useTranslations("instructionForm");
  const form = useForm<FormValues>({ defaultValues: initial, resolver: useResolver(), mode: "onTouched" });
  const values = useWatch({ control: form.control }) as FormValues;
  const { isDirty } = form.formState;
  // The version that was loaded or last saved here, never a newer one: a colleague's edit must not be overwritten.
  const [saved, setSaved] = useState(draft);
  // Since a lost answer, the server may hold something other than what the form began with.
  const [inDoubt, setInDoubt] = useState(false);
  const isStored = !isDirty && !inDoubt;
  const [intent, setIntent] = useState<"draft" | "submit">("submit");
  const [signing, setSigning] = useState(false);
  const preview = usePreview(values, saved?.id);
  const { submit, pending, problem } = useSubmit(form);

  async function save(api: Api, typed: FormValues): Promise<InstructionView> {
    if (saved && isStored) return saved;
    const stored = await (saved
      ? api.post<InstructionView>(`/instructions/${saved.id}/edit`, { ...bodyOf(typed), version: saved.version })
      : api.post<InstructionView>("/instructions", bodyOf(typed)));
    setSaved(stored);
    setInDoubt(false);
    form.reset(valuesOf(stored.content));
    markSaved(form.control);
    return stored;
  }

  /** A draft keeps its fund and number, so with others typed the form is no longer about that draft. */
  const isSameDraft = (earlier: InstructionView, { fundCode, number }: FormValues): boolean =>
    fundCode === earlier.fundCode && ["", earlier.number].includes(number.trim());

  function onSubmit(typed: FormValues): Promise<unknown> {
    return submit<InstructionView>((api) => save(api, typed), {
      ...(intent === "draft"
        ? { success: ({ number }) => t("saved", { number }), redirect: ({ id }) => `/instructions/${id}` }
        : { refresh: false, onDone: () => setSigning(true) }),
      onProblem: ({ outcomeUnknown }) => outcomeUnknown && setInDoubt(true),
      amends(earlier) {
        if (!isSameDraft(earlier, typed)) return false;
        setSaved(earlier);
        form.setValue("number", earlier.number);
        return true;
      },
      describeEarlier: (earlier) => ({
        detail: t(isSameDraft(earlier, typed) ? "earlier.same" : "earlier.other", {
          number: earlier.number,
          fund: earlier.fundCode,
        }),
        label: t("earlier.open", { number: earlier.number }),
        href: `/instructions/${earlier.id}`,
      }),
    });
  }

  return (
    <Split aside={<PreviewPanel preview={preview} values={values} />}>
      <Form form={form} onSubmit={onSubmit}>
        <Card>
          <InstructionFields funds={funds} values={values} preview={preview.answer} saved={saved !== undefined} />
          <ProblemAlert problem={problem} />
          {saved && problem && ["STALE_VERSION", "WRONG_STATUS"].includes(problem.code) && (
            <TextLink href={`/instructions/${saved.id}`} target="_blank" className="block">
              {t("openLatest")}
            </TextLink>
          )}
          {/* Enter presses the first button, so that one only saves and asks; nothing is signed without the dialog. */}
          <FootBar inCard>
            <Button
              type="submit"
              variant="primary"
              icon={<PenLine />}
              pending={pending && intent === "submit"}
              onClick={() => setIntent("submit")}
            >
              {t("saveAndSubmit")}
            </Button>
            <Button type="submit" pending={pending && intent === "draft"} onClick={() => setIntent("draft")}>
              {t("saveDraft")}
            </Button>
            {saved && isStored && (
              <TextLink href={`/instructions/${saved.id}`} className="ml-auto h-auto! text-sm!">
                {t("saved", { number: saved.number })}
              </TextLink>
            )}
          </FootBar>
        </Card>
      </Form>
      {signing && saved && <SubmitDialog draft={saved} onClose={() => setSigning(false)} />}
    </Split>
  );
}
