"use client";

import { PenLine } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode } from "react";
import { useForm, useWatch } from "react-hook-form";
import { ProblemAlert, useSubmit, type Api } from "@/components/kit/api";
import { Button, Card, Link, Split } from "@/components/kit/ui";
import { Form } from "@/components/kit/ui/form";
import type { InstructionView } from "@/lib/server/instructions/lifecycle/view";
import { InstructionFields } from "./instruction-fields";
import { PreviewPanel } from "./preview-panel";
import { SubmitDialog } from "./submit-dialog";
import { usePreview } from "./use-preview";
import { useResolver } from "./use-resolver";
import { bodyOf, valuesOf, type FormValues } from "./values";

interface InstructionFormProps {
  funds: readonly { code: string; name: string }[];
  initial: FormValues;
  /** The draft being edited, if it exists already. */
  draft?: InstructionView;
}

function useUnloadWarning(unsaved: boolean): void {
  useEffect(() => {
    if (!unsaved) return undefined;
    const warn = (event: BeforeUnloadEvent): void => event.preventDefault();
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [unsaved]);
}

export function InstructionForm({ funds, initial, draft }: InstructionFormProps): ReactNode {
  const t = useTranslations("instructionForm");
  const form = useForm<FormValues>({ defaultValues: initial, resolver: useResolver(), mode: "onTouched" });
  const values = useWatch({ control: form.control }) as FormValues;
  const { isDirty } = form.formState;
  // The version that was loaded or last saved here, never a newer one: a colleague's edit must not be overwritten.
  const [saved, setSaved] = useState(draft);
  const [intent, setIntent] = useState<"draft" | "submit">("submit");
  const [signing, setSigning] = useState(false);
  const preview = usePreview(values, saved?.id);
  const { submit, pending, problem } = useSubmit(form);
  useUnloadWarning(isDirty);

  async function save(api: Api, typed: FormValues): Promise<InstructionView> {
    if (saved && !isDirty) return saved;
    const stored = await (saved
      ? api.post<InstructionView>(`/instructions/${saved.id}/edit`, { ...bodyOf(typed), version: saved.version })
      : api.post<InstructionView>("/instructions", bodyOf(typed)));
    setSaved(stored);
    form.reset(valuesOf(stored.content));
    return stored;
  }

  function onSubmit(typed: FormValues): Promise<unknown> {
    return submit(
      (api) => save(api, typed),
      intent === "draft"
        ? { success: ({ number }) => t("saved", { number }), redirect: ({ id }) => `/instructions/${id}` }
        : { refresh: false, onDone: () => setSigning(true) },
    );
  }

  return (
    <Split aside={<PreviewPanel preview={preview} values={values} />}>
      <Form form={form} onSubmit={onSubmit}>
        <Card>
          <InstructionFields funds={funds} values={values} preview={preview.answer} saved={saved !== undefined} />
          <ProblemAlert problem={problem} />
          {/* Enter presses the first button, so that one only saves and asks; nothing is signed without the dialog. */}
          <div className="sticky bottom-0 z-1 -mx-4 -mb-4 flex items-center gap-2 border-t bg-sunken px-4 py-2.5">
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
            {saved && !isDirty && (
              <Link href={`/instructions/${saved.id}`} className="link ml-auto">
                {t("saved", { number: saved.number })}
              </Link>
            )}
          </div>
        </Card>
      </Form>
      {signing && saved && <SubmitDialog draft={saved} onClose={() => setSigning(false)} />}
    </Split>
  );
}
