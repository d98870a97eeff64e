import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Page, Tabs } from "@/components/kit/ui";
import { type Actor, FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { getOpenAlarms } from "@/lib/server/platform/alarms/list-alarms";

/** The frame of the logs' and the alarms' tabs. The operator, who sees no fund, has only the second. */
export async function EvidencePage({ actor, children }: { actor: Actor; children: ReactNode }): Promise<ReactNode> {
  const [t, open] = await Promise.all([getTranslations(), getOpenAlarms(actor)]);
  const logs = hasRole(actor, ...FUND_READERS) ? [{ href: "/evidence", label: t("evidence.logs") }] : [];
  const tabs = [...logs, { href: "/evidence/alarms", label: t("alarmList.title"), count: open?.count }];
  return (
    <Page title={t("evidence.title")} description={t("evidence.description")}>
      <Tabs label={t("evidence.title")} tabs={tabs} />
      {children}
    </Page>
  );
}
