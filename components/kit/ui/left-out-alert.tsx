import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { LeftOut } from "@/lib/domain/platform/period";
import { describeLeftOut } from "@/lib/i18n/describe-left-out";
import type { Words } from "@/lib/i18n/words";
import { Alert } from "./alert";

const FUNDS_NAMED = 12;

export function LeftOutAlert({ leftOut }: { leftOut: LeftOut }): ReactNode {
  const t = useTranslations() as Words;
  if (leftOut.length === 0) return null;
  return (
    <Alert tone="warning" title={t("leftOut.title")}>
      <ul className="tabular-nums">
        {describeLeftOut(leftOut, t, FUNDS_NAMED).map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
      <p className="text-muted">{t("leftOut.hint")}</p>
    </Alert>
  );
}
