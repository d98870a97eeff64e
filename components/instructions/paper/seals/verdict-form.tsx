"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { ProblemAlert, uploadFile, useSubmit } from "@/components/kit/api";
import { Button } from "@/components/kit/ui";
import { Form, Input } from "@/components/kit/ui/form";
import type { Comparison } from "@/lib/domain/instructions/paper/requests";

interface VerdictFormProps {
  paperId: string;
  /** Null until there is both a crop and a specimen on show. */
  looked: (Pick<Comparison, "specimen" | "page" | "box"> & { crop: HTMLCanvasElement }) | null;
  onDone: (verdict: Comparison["verdict"]) => void;
}

export function VerdictForm({ paperId, looked, onDone }: VerdictFormProps): ReactNode {
  const t = useTranslations("paper.desk");
  const form = useForm({ defaultValues: { remark: "" } });
  const { submit, pending, problem } = useSubmit(form);

  function give(verdict: Comparison["verdict"]): void {
    if (!looked) return;
    void submit(
      async (api) => {
        const blob = await new Promise<Blob | null>((resolve) => looked.crop.toBlob(resolve));
        const { sha256 } = await uploadFile(new File(blob ? [blob] : [], "crop.png"), "image");
        return api.post(`/papers/${paperId}/comparisons`, { ...looked, ...form.getValues(), crop: sha256, verdict });
      },
      {
        success: t("kept"),
        onDone: () => {
          form.reset();
          onDone(verdict);
        },
      },
    );
  }

  // Enter gives no verdict: each is a button that must be chosen.
  return (
    <Form form={form} onSubmit={() => undefined}>
      <div className="flex items-start gap-2 border-t pt-3">
        <Input name="remark" label={t("remark")} placeholder={t("remark")} hideLabel className="flex-1" />
        <Button variant="danger" disabled={!looked || pending} onClick={() => give("mismatch")}>
          {t("verdicts.mismatch")}
        </Button>
        <Button variant="primary" disabled={!looked || pending} onClick={() => give("match")}>
          {t("verdicts.match")}
        </Button>
      </div>
      <ProblemAlert problem={problem} />
    </Form>
  );
}
