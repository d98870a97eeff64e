import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Textarea } from "@/components/kit/ui/form";

/** Why one proposal, or a group of them, is declined or withdrawn. */
export function ReasonField(): ReactNode {
  const t = useTranslations();
  return (
    <Textarea name="reason" label={t("common.reason")} hint={t("proposals.reasonHint")} maxLength={500} required />
  );
}
