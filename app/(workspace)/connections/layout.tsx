import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { CONNECTION_ROLES, CONNECTION_TABS } from "@/components/kit/shell/connection-tabs";
import { titled } from "@/components/kit/shell/pages";
import { Page, Tabs } from "@/components/kit/ui";
import { hasRole } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export const generateMetadata = titled("nav.connections");

export default async function ConnectionsLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const [actor, t] = await Promise.all([requireActor(...CONNECTION_ROLES), getTranslations()]);
  const tabs = CONNECTION_TABS.filter(({ roles }) => hasRole(actor, ...roles));
  return (
    <Page title={t("nav.connections")}>
      <Tabs label={t("nav.connections")} tabs={tabs.map(({ href, label }) => ({ href, label: t(label) }))} />
      {children}
    </Page>
  );
}
