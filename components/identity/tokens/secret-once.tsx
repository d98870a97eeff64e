import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert, CopyButton } from "@/components/kit/ui";

export function SecretOnce({ secret }: { secret: string }): ReactNode {
  const t = useTranslations("tokens");
  return (
    <div className="space-y-3">
      <Alert tone="warning" title={t("once")}>
        {t("onceWhy")}
      </Alert>
      <p data-testid="secret" className="rounded-md border bg-sunken p-3 font-mono break-all select-all">
        {secret}
      </p>
      <CopyButton text={secret} />
    </div>
  );
}
