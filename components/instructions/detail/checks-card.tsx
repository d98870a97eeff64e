import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CheckList } from "@/components/instructions/check-list";
import { Card, formatMoment } from "@/components/kit/ui";
import type { InstructionDetail } from "@/lib/server/instructions/queries/get-instruction-detail";

export function ChecksCard({ checks: { results, storedAt } }: Pick<InstructionDetail, "checks">): ReactNode {
  const t = useTranslations("instructionDetail.checks");
  if (results.length === 0) return null;
  return (
    <Card title={t("title")} description={storedAt ? t("stored", { at: formatMoment(storedAt) }) : t("live")} flush>
      <CheckList checks={results} />
    </Card>
  );
}
