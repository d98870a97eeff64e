import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/kit/ui";

export function CheckResult({ finishedAt, mismatches }: { finishedAt: string | null; mismatches: number }): ReactNode {
  const t = useTranslations("evidence");
  if (!finishedAt) return <Badge tone="info">{t("running")}</Badge>;
  return (
    <Badge tone={mismatches > 0 ? "danger" : "success"} dot>
      {mismatches > 0 ? t("mismatches", { count: mismatches }) : t("sound")}
    </Badge>
  );
}
