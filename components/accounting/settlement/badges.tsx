import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, badgeFor } from "@/components/kit/ui";

export const StateBadge = badgeFor("settlement.states", {
  toInstruct: "warning",
  drafted: "accent",
  sent: "info",
  toReceive: "info",
  differs: "danger",
  settled: "success",
});

export function LateBadge(): ReactNode {
  const t = useTranslations("settlement");
  return <Badge tone="warning">{t("late")}</Badge>;
}
