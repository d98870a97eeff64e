import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, DescriptionList } from "@/components/kit/ui";
import type { TermsChangeContent, TermsChangeStatus } from "@/lib/domain/agreements/terms/change";

const TONES = { pending: "warning", confirmed: "success", declined: "danger", withdrawn: "neutral" } as const;

export function ChangeBadge({ status }: { status: TermsChangeStatus }): ReactNode {
  const t = useTranslations("termsChanges.status");
  return (
    <Badge tone={TONES[status]} dot>
      {t(status)}
    </Badge>
  );
}

export function ChangeSummary({ content }: { content: TermsChangeContent }): ReactNode {
  const t = useTranslations();
  return (
    <DescriptionList
      items={[
        { label: t("common.fund"), value: content.fundCode },
        { label: t("termsChanges.base"), value: t("funds.version", { version: content.baseVersion }) },
        { label: t("termsChanges.grounds"), value: content.grounds },
      ]}
    />
  );
}
