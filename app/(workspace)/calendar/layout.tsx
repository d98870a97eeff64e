import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ClosureDialog } from "@/components/agreements/calendar/calendar-dialogs";
import { titled } from "@/components/kit/shell/pages";
import { Page, Tabs } from "@/components/kit/ui";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export const generateMetadata = titled("nav.calendar");

export default async function CalendarLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const actor = await requireActor();
  const t = await getTranslations();
  return (
    <Page title={t("nav.calendar")} actions={hasRole(actor, "operator") && <ClosureDialog />}>
      {hasRole(actor, ...FUND_READERS) && (
        <Tabs
          label={t("nav.calendar")}
          tabs={[
            { href: "/calendar", label: t("calendar.days") },
            { href: "/calendar/affected", label: t("calendar.affected.title") },
          ]}
        />
      )}
      {children}
    </Page>
  );
}
