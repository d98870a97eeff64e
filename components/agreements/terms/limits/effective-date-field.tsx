"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { EFFECTIVE_DATE_PATH } from "@/components/agreements/terms/term-fields";
import { DateInput } from "@/components/kit/ui/form";

/** No preset can know it, so a form that starts from one asks for it at the top. */
export function EffectiveDateField({ className }: { className?: string }): ReactNode {
  const t = useTranslations();
  return (
    <DateInput
      name={`terms.${EFFECTIVE_DATE_PATH}`}
      label={t("termFields.supervision_effectiveDate")}
      hint={t("limitEditor.effectiveDateHint")}
      className={className}
    />
  );
}
