"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert, buttonClass, CopyButton } from "@/components/kit/ui";
import type { RecoveryCodes } from "@/lib/server/identity/sign-in/second-factor";

export function RecoveryCodeList({ recoveryCodes }: RecoveryCodes): ReactNode {
  const t = useTranslations();
  const text = recoveryCodes.join("\n");
  return (
    <div className="space-y-3">
      <Alert tone="warning" title={t("account.factor.keepCodes")}>
        {t("account.factor.keepCodesWhy")}
      </Alert>
      <ul
        aria-label={t("account.factor.recoveryCodes")}
        className="grid grid-cols-2 gap-x-6 gap-y-1 rounded-md border bg-sunken p-3 font-mono"
      >
        {recoveryCodes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <div className="flex gap-2">
        <CopyButton text={text} />
        <a
          href={`data:text/plain,${encodeURIComponent(text)}`}
          download="hufu-recovery-codes.txt"
          className={buttonClass({ size: "sm" })}
        >
          {t("common.download")}
        </a>
      </div>
    </div>
  );
}
