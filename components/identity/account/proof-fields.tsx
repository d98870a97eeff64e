"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Input } from "@/components/kit/ui/form";

export function CurrentPassword(): ReactNode {
  const t = useTranslations("account.password");
  return <Input name="password" label={t("current")} type="password" autoComplete="current-password" required />;
}

export function CodeInput({ hint, autoFocus }: { hint: string; autoFocus?: boolean }): ReactNode {
  const t = useTranslations("account.factor");
  return (
    <Input name="code" label={t("code")} hint={hint} autoComplete="one-time-code" autoFocus={autoFocus} required />
  );
}
