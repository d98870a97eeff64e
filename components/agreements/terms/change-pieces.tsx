import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DescriptionList } from "@/components/kit/ui";
import type { TermsChangeContent } from "@/lib/domain/agreements/terms/change";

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
