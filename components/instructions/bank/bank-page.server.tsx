import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Alert, Page, Pager, Tabs } from "@/components/kit/ui";
import type { Actor } from "@/lib/domain/platform/actor";
import { countBankWork } from "@/lib/server/instructions/bank/list-payments";
import { ReportDialog } from "./report-dialog";

interface BankPageProps {
  actor: Actor;
  /** The cursor of the following page. */
  next: string | null | undefined;
  children: ReactNode;
}

/** The frame of the four lists. It has no children where the address holds a filter that cannot be read. */
export async function BankPage({ actor, next, children }: BankPageProps): Promise<ReactNode> {
  const [t, counts] = await Promise.all([getTranslations("bank"), countBankWork(actor)]);
  return (
    <Page title={t("title")} description={t("description")} actions={<ReportDialog />}>
      <Tabs
        label={t("title")}
        tabs={[
          { href: "/bank", label: t("tabs.waiting"), count: counts.waiting },
          { href: "/bank/unanswered", label: t("tabs.unanswered"), count: counts.unanswered },
          { href: "/bank/conflicts", label: t("tabs.conflicts"), count: counts.conflicts },
          { href: "/bank/handovers", label: t("tabs.handovers") },
        ]}
      />
      {children ?? <Alert tone="warning">{t("badFilter")}</Alert>}
      {children && <Pager next={next} />}
    </Page>
  );
}
