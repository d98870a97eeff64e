"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Checkbox, Input } from "@/components/kit/ui/form";

export interface TemplateSource {
  instructionId: string;
  suggestedName: string;
}

export function SaveTemplateDialog(props: TemplateSource & { onClose: () => void }): ReactNode {
  const t = useTranslations();
  return (
    <FormDialog
      open
      onOpenChange={props.onClose}
      width="sm"
      label={t("templates.save")}
      description={t("templates.saveHint")}
      path="/templates"
      body={{ instructionId: props.instructionId }}
      defaultValues={{ name: props.suggestedName, keepsAmount: false }}
      submitLabel={t("common.save")}
      success={t("common.saved")}
    >
      <Input name="name" label={t("templates.name")} maxLength={60} required />
      <Checkbox name="keepsAmount" label={t("templates.keepsAmount")} />
    </FormDialog>
  );
}
