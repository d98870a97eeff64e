"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SignedContent } from "@/components/instructions/signed-content";
import { FormDialog } from "@/components/kit/api/form-dialog";
import type { InstructionView } from "@/lib/server/instructions/lifecycle/view";

export function SubmitDialog({ draft, onClose }: { draft: InstructionView; onClose: () => void }): ReactNode {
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
