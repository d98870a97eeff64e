import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Tabs } from "@/components/kit/ui";

export function FactTabs(): ReactNode {
  const t = useTranslations();
  const tabs = [
    { href: "/facts", label: t("facts.title") },
    { href: "/facts/pools", label: t("pools.title") },
  ];
  return <Tabs label={t("nav.facts")} tabs={tabs} />;
}
