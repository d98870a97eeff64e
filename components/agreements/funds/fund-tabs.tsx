import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Tabs } from "@/components/kit/ui";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";

export function FundTabs({ actor }: { actor: Actor }): ReactNode {
  const t = useTranslations();
  const tabs = [
    { href: "/funds", label: t("common.fund") },
    ...(hasRole(actor, "custodian") ? [{ href: "/funds/desks", label: t("desks.title") }] : []),
    { href: "/funds/grants", label: t("grants.title") },
  ];
  return <Tabs label={t("funds.title")} tabs={tabs} />;
}
