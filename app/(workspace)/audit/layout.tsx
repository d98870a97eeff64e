import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { titled } from "@/components/kit/shell/pages";
import { Page, Tabs } from "@/components/kit/ui";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

const TABS = {
  reports: "/audit",
  powersOver: "/audit/powers/period",
  powers: "/audit/powers",
  cash: "/audit/cash",
  sample: "/audit/sample",
  log: "/audit/log",
  search: "/instructions",
} as const;

export const generateMetadata = titled("nav.audit");

export default async function AuditLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  await requireActor("auditor");
  const t = await getTranslations();
  const tabs = Object.entries(TABS).map(([name, href]) => ({
    href,
    label: t(`audit.tabs.${name as keyof typeof TABS}`),
  }));
  return (
    <Page title={t("nav.audit")} description={t("audit.description")}>
      <Tabs label={t("nav.audit")} tabs={tabs} />
      {children}
    </Page>
  );
}
