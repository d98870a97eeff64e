"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Textarea } from "@/components/kit/ui/form";

export function GroundsField(): ReactNode {
  const t = useTranslations("termsChanges");
  return <Textarea name="grounds" label={t("grounds")} hint={t("groundsHint")} rows={2} maxLength={500} required />;
}
