import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ClosureDialog } from "@/components/calendar/calendar-dialogs";
import { Page, Tabs } from "@/components/ui";
import { FUND_READERS, hasDuty } from "@/lib/domain/people/actor";
import { requireActor } from "@/lib/server/auth/current-actor";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("nav"))("calendar") };
}

export default async function CalendarLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const actor = await requireActor();
  const t = await getTranslations();
  return (
    <Page title={t("nav.calendar")} actions={hasDuty(actor, "operator") && <ClosureDialog />}>
      {hasDuty(actor, ...FUND_READERS) && (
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
