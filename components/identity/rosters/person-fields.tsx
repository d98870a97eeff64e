import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FieldGrid, Input } from "@/components/kit/ui/form";

/** A new person's name and username. `at` is their path in the form, with its dot. */
export function PersonFields({ at = "" }: { at?: string }): ReactNode {
  const t = useTranslations();
  return (
    <FieldGrid>
      <Input name={`${at}name`} label={t("roster.name")} maxLength={60} required />
      <Input name={`${at}username`} label={t("signIn.username")} hint={t("roster.usernameHint")} required />
    </FieldGrid>
  );
}
