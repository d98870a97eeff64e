import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, TextLink } from "@/components/kit/ui";
import type { InstructionContent } from "@/lib/domain/instructions/content";
import { formatAmount } from "@/lib/domain/platform/money/money";

/** Says, wherever an instruction is read or signed, that it is a further payment on a debt. */
export function TopUpNote({ content: { topUpOf, totalOwed, currency } }: { content: InstructionContent }): ReactNode {
  const t = useTranslations("debts");
  if (!topUpOf) return null;
  return (
    <span className="ml-2 inline-flex flex-wrap items-center gap-x-2">
      <Badge tone="warning">{t("note")}</Badge>
      {totalOwed && t("noteTotal", { total: formatAmount(totalOwed, currency) })}
      <TextLink href={`/instructions/${topUpOf}`} target="_blank" className="whitespace-nowrap">
        {t("openFirst")}
      </TextLink>
    </span>
  );
}
