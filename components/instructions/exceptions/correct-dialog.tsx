"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { FieldValues } from "react-hook-form";
import { SignedContent } from "@/components/instructions/signed-content";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Textarea } from "@/components/kit/ui/form";
import { OPEN } from "@/lib/domain/platform/instruction-statuses";
import type { InstructionView } from "@/lib/server/instructions/lifecycle/view";

/** `edits` takes a maker straight on to the new draft's form. */
export function CorrectDialog({ instruction, edits }: { instruction: InstructionView; edits: boolean }): ReactNode {
  const t = useTranslations();
  const { id, number, version, content, status, payDate } = instruction;
  const cancels = OPEN.includes(status);
  const label = t("exceptions.correct.label");
  return (
    <FormDialog<FieldValues, InstructionView>
      label={label}
      title={`${label} · ${number}`}
      description={t(cancels ? "exceptions.correct.open" : "exceptions.correct.ended")}
      variant={cancels ? undefined : "primary"}
      summary={<SignedContent content={content} payDate={payDate} />}
      path={`/instructions/${id}/correct`}
      body={{ version }}
      sign={cancels ? { action: "cancel", content } : undefined}
      submitLabel={cancels ? t("exceptions.correct.sign") : label}
      success={(draft) => t("exceptions.correct.done", { number: draft.number })}
      redirect={(draft) => `/instructions/${draft.id}${edits ? "/edit" : ""}`}
    >
      {cancels && <Textarea name="reason" label={t("common.reason")} required />}
    </FormDialog>
  );
}
