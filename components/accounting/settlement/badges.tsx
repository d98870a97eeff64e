import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/kit/ui";
import type { SettlementState } from "@/lib/domain/accounting/settlement/standing";

const STATE_TONES: Record<SettlementState, Tone> = {
  toInstruct: "warning",
  drafted: "accent",
  sent: "info",
  toReceive: "info",
  differs: "danger",
  settled: "success",
};

export function StateBadge({ state }: { state: SettlementState }): ReactNode {
  const t = useTranslations("settlement.states");
  return (
    <Badge tone={STATE_TONES[state]} dot>
      {t(state)}
    </Badge>
  );
}

export function LateBadge(): ReactNode {
  const t = useTranslations("settlement");
  return <Badge tone="warning">{t("late")}</Badge>;
}
